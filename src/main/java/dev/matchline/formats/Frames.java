package dev.matchline.formats;

import static dev.matchline.formats.Wire.take;
import static dev.matchline.formats.Wire.u16;
import static dev.matchline.formats.Wire.u8;

import dev.matchline.bloom.Mixer;
import dev.matchline.io.Remarks;
import dev.matchline.net.Family;
import dev.matchline.net.Prefix;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Finds a frame's way down to its outermost IP header, as far as it was captured. */
final class Frames {
  private static final int IPV4 = 0x0800;
  private static final int IPV6 = 0x86dd;
  private static final int OTHER = -1;
  private static final int LONGEST_PAYLOAD = 1500;
  private static final int TCP = 6;
  private static final int FIN_OR_RST = 0x05;

  /** TCP, UDP, DCCP, SCTP and UDP-Lite all start with two ports. */
  private static final IntSet WITH_PORTS = IntSet.of(TCP, 17, 33, 132, 136);

  private final ByteBuffer frame;
  private @Nullable Prefix mac;
  private @Nullable Prefix ip;
  private long flow;
  private boolean endsFlow;

  private Frames(ByteBuffer frame) {
    this.frame = frame.order(ByteOrder.BIG_ENDIAN);
  }

  /** Dissects a frame whose link has one of tcpdump's LINKTYPE numbers. */
  static CapturedPacket dissect(int linkType, long nanos, ByteBuffer frame, Remarks remarks) {
    var found = new Frames(frame);
    try {
      found.readNetwork(found.readLink(linkType, remarks));
    } catch (BufferUnderflowException e) {
      // The capture kept no more of this frame, so what was found so far is all.
    }
    return new CapturedPacket(nanos, found.mac, found.ip, found.flow, found.endsFlow);
  }

  /** Passes the link's header, and returns the EtherType of what follows. */
  private int readLink(int linkType, Remarks remarks) {
    return switch (linkType) {
      case 1 -> { // Ethernet
        mac = Wire.address(frame, Family.MAC);
        flow = mac.hash(Wire.address(frame, Family.MAC).word(0));
        yield u16(frame);
      }
      case 0, 108 -> { // BSD loopback, whose numbers for a family differ between systems
        take(frame, 4);
        yield byVersion();
      }
      case 12, 14, 101, 228, 229 -> byVersion(); // raw IP
      case 113 -> u16(take(frame, 16).position(14)); // Linux cooked
      case 276 -> u16(take(frame, 20)); // Linux cooked, version 2
      case 104 -> u16(take(frame, 4).position(2)); // Cisco HDLC
      case 9, 50 -> { // PPP, with or without HDLC's address and control
        int first = u16(frame);
        yield ppp(first == 0xff03 ? u16(frame) : first);
      }
      default -> {
        remarks.count("Could not look into %s of link type " + linkType + ".", "packet");
        yield OTHER;
      }
    };
  }

  private void readNetwork(int firstType) {
    for (int type = firstType; type != OTHER; ) {
      type =
          switch (type) {
            case 0x8100, 0x88a8, 0x9100 -> readVlanTag();
            case 0x8847, 0x8848 -> readMplsLabels();
            case 0x8864 -> ppp(take(frame, 8).getShort(6)); // PPPoE
            case IPV4 -> readIpv4();
            case IPV6 -> readIpv6();
            default ->
                type <= LONGEST_PAYLOAD && u16(frame) == 0xaaaa
                    ? Short.toUnsignedInt(take(frame, 6).getShort(4))
                    : OTHER; // SNAP
          };
    }
  }

  private int readVlanTag() {
    int vlan = u16(frame) % Prefix.VLAN_LIMIT;
    mac = mac == null || mac.vlan() != 0 ? mac : mac.inVlan(vlan);
    return u16(frame);
  }

  private int readMplsLabels() {
    boolean isBottom = false;
    while (!isBottom) {
      isBottom = (frame.getInt() & 0x100) != 0;
    }
    if (frame.hasRemaining() && frame.get(frame.position()) >> 4 == 0) {
      take(frame, 4 + 12); // a pseudowire's control word, and its Ethernet addresses
      return u16(frame);
    }
    return byVersion();
  }

  private int readIpv4() {
    ByteBuffer header = take(frame, 20);
    int headerBytes = 4 * (header.get(0) & 0xf);
    if (header.get(0) >> 4 == 4 && headerBytes >= 20) {
      int protocol = Byte.toUnsignedInt(header.get(9));
      readAddresses(header.position(12), Family.IPV4, protocol);
      take(frame, headerBytes - 20);
      if ((header.getShort(6) & 0x1fff) == 0) { // Later fragments have no ports.
        readPorts(protocol);
      }
    }
    return OTHER;
  }

  private int readIpv6() {
    ByteBuffer header = take(frame, 40);
    if (header.get(0) >> 4 == 6) {
      int protocol = Byte.toUnsignedInt(header.get(6));
      readAddresses(header.position(8), Family.IPV6, protocol);
      while (protocol == 0 || protocol == 43 || protocol == 60) { // options and routing
        protocol = u8(frame);
        take(frame, 8L * u8(frame) + 6);
      }
      readPorts(protocol);
    }
    return OTHER;
  }

  private void readAddresses(ByteBuffer header, Family family, int protocol) {
    long source = Wire.address(header, family).hash(protocol);
    ip = Wire.address(header, family);
    flow = ip.hash(source);
  }

  private void readPorts(int protocol) {
    if (WITH_PORTS.contains(protocol)) {
      flow = Mixer.nth(flow, Wire.u32(frame));
      endsFlow = protocol == TCP && (take(frame, 10).get(9) & FIN_OR_RST) != 0;
    }
  }

  private int byVersion() {
    int version = frame.hasRemaining() ? frame.get(frame.position()) >> 4 : 0;
    return version == 4 ? IPV4 : version == 6 ? IPV6 : OTHER;
  }

  private static int ppp(int protocol) {
    return switch (protocol) {
      case 0x21 -> IPV4;
      case 0x57 -> IPV6;
      case 0x281 -> 0x8847;
      default -> OTHER;
    };
  }
}
