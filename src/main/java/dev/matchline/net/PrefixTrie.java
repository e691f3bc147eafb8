package dev.matchline.net;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A map from prefixes that knows how they nest: a binary trie, as a control plane keeps one. MAC
 * and flat addresses do not nest, and are simply mapped.
 */
public final class PrefixTrie<V> {
  /** A prefix that has a value, or that leads to one. */
  public static final class Node<V> {
    private @Nullable Node<V> zero;
    private @Nullable Node<V> one;
    private @Nullable V value;

    public @Nullable V value() {
      return value;
    }

    /** Returns the node of the prefix that is one bit longer, if any value lies within that. */
    public @Nullable Node<V> child(boolean bit) {
      return bit ? one : zero;
    }

    /** Returns whether no value lies strictly within this prefix. */
    public boolean isLeaf() {
      return zero == null && one == null;
    }

    private void setChild(boolean bit, @Nullable Node<V> child) {
      zero = bit ? zero : child;
      one = bit ? child : one;
    }
  }

  private final Node<V> ipv4 = new Node<>();
  private final Node<V> ipv6 = new Node<>();
  private final Map<Prefix, V> flat = new LinkedHashMap<>();

  /** Returns the node of an IP family's default route, which is always there. */
  public Node<V> root(Family family) {
    return family == Family.IPV4 ? ipv4 : ipv6;
  }

  /** Returns the entries for MAC and flat addresses, in order of insertion. */
  public Map<Prefix, V> flat() {
    return Collections.unmodifiableMap(flat);
  }

  /** Returns the node of an IP prefix, if it has one. */
  public @Nullable Node<V> node(Prefix prefix) {
    return node(prefix, prefix.length());
  }

  /** Returns the node of an IP prefix's first bits, if they have one. */
  public @Nullable Node<V> node(Prefix prefix, int length) {
    Node<V> node = root(prefix.family());
    for (int depth = 0; node != null && depth < length; depth++) {
      node = node.child(prefix.bit(depth));
    }
    return node;
  }

  public @Nullable V get(Prefix prefix) {
    if (!prefix.family().isHierarchical()) {
      return flat.get(prefix);
    }
    Node<V> node = node(prefix);
    return node == null ? null : node.value;
  }

  /** Returns the value of the longest prefix that covers this one, or is this one. */
  public @Nullable V longestMatch(Prefix prefix) {
    if (!prefix.family().isHierarchical()) {
      return flat.get(prefix);
    }
    V best = null;
    Node<V> node = root(prefix.family());
    for (int depth = 0; node != null; depth++) {
      best = node.value != null ? node.value : best;
      node = depth < prefix.length() ? node.child(prefix.bit(depth)) : null;
    }
    return best;
  }

  /** Sets a prefix's value, or removes it. */
  public void set(Prefix prefix, @Nullable V value) {
    if (prefix.family().isHierarchical()) {
      set(root(prefix.family()), prefix, 0, value);
    } else {
      flat.compute(prefix, (key, old) -> value);
    }
  }

  private void set(Node<V> node, Prefix prefix, int depth, @Nullable V value) {
    if (depth == prefix.length()) {
      node.value = value;
      return;
    }
    Node<V> child = Objects.requireNonNullElseGet(node.child(prefix.bit(depth)), Node::new);
    set(child, prefix, depth + 1, value);
    node.setChild(prefix.bit(depth), child.value == null && child.isLeaf() ? null : child);
  }
}
