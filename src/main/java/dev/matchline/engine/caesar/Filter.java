package dev.matchline.engine.caesar;

import dev.matchline.bloom.CountingFilter;
import dev.matchline.net.NextHops;
import dev.matchline.net.Prefix;
import dev.matchline.net.Route;
import java.util.ArrayList;
import java.util.List;

/** The control plane's view of one TCAM row: its members and their shadow counting filter. */
final class Filter {
  /** Addresses of one domain with the same next hops: the location and the policy property. */
  record Group(int domain, NextHops nextHops) {
    static Group of(Route route) {
      return new Group(route.domain(), route.nextHops());
    }
  }

  final int row;
  final Group group;
  final CountingFilter counters;
  final List<Prefix> members = new ArrayList<>(1);

  /** Where SRAM C holds the group's next hops. */
  int pointer;

  Filter(int row, Group group, CountingFilter counters) {
    this.row = row;
    this.group = group;
    this.counters = counters;
  }

  int size() {
    return members.size();
  }
}
