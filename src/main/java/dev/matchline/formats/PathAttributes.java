package dev.matchline.formats;

import static dev.matchline.formats.Wire.take;
import static dev.matchline.formats.Wire.u16;
import static dev.matchline.formats.Wire.u32;
import static dev.matchline.formats.Wire.u8;

import dev.matchline.net.Family;
import dev.matchline.net.Prefix;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a forwarding table needs from the path attributes of BGP (RFC 4271, 4760 and 6793). */
final class PathAttributes {
  private static final int EXTENDED_LENGTH = 0x10;
  private static final int AS_PATH = 2;
  private static final int NEXT_HOP = 3;
  private static final int MP_REACH_NLRI = 14;
  private static final int MP_UNREACH_NLRI = 15;
  private static final int AS4_PATH = 17;
  private static final int AS_SET = 1;
  private static final int AS_SEQUENCE = 2;

  /** Prefixes of one address family and use. */
  record Nlri(int afi, int safi, ByteBuffer prefixes) {}

  private record AsPath(int length, String origin) {}

  private AsPath path = new AsPath(0, "");
  private String origin4 = "";
  private @Nullable Prefix nextHop;
  private @Nullable Prefix multiprotocolNextHop;
  @Nullable Nlri reach;
  @Nullable Nlri unreach;

  /**
   * Reads attributes.
   *
   * @param isRib whether they are a RIB entry's, whose MP_REACH_NLRI may be only the next hop
   */
  PathAttributes(ByteBuffer attributes, boolean hasAs4, boolean isRib) {
    while (attributes.hasRemaining()) {
      int flags = u8(attributes);
      int type = u8(attributes);
      ByteBuffer value =
          take(attributes, (flags & EXTENDED_LENGTH) != 0 ? u16(attributes) : u8(attributes));
      switch (type) {
        case AS_PATH -> path = asPath(value, hasAs4);
        case AS4_PATH -> origin4 = hasAs4 ? "" : asPath(value, true).origin;
        case NEXT_HOP -> nextHop = nextHop(value);
        case MP_REACH_NLRI -> readReach(value, isRib);
        case MP_UNREACH_NLRI ->
            unreach = value.hasRemaining() ? new Nlri(u16(value), u8(value), value) : null;
        default -> {}
      }
    }
  }

  /** Returns the entry for a prefix that came with these attributes. */
  RouteRecord.Entry entry(
      long micros,
      boolean isAnnouncement,
      Prefix prefix,
      RouteRecord.Source source,
      boolean isMultiprotocol) {
    Prefix hop =
        multiprotocolNextHop != null && (isMultiprotocol || nextHop == null)
            ? multiprotocolNextHop
            : nextHop;
    String origin =
        !origin4.isEmpty()
            ? origin4
            : path.origin.isEmpty() ? Long.toString(source.peerAs()) : path.origin;
    return new RouteRecord.Entry(
        micros,
        isAnnouncement,
        prefix,
        List.of(hop == null ? source.peer() : hop.toString()),
        origin,
        source,
        path.length);
  }

  private void readReach(ByteBuffer value, boolean isRib) {
    if (isRib && value.hasRemaining() && value.get(0) == value.remaining() - 1) {
      multiprotocolNextHop = nextHop(take(value, u8(value)));
      return;
    }
    int afi = u16(value);
    int safi = u8(value);
    multiprotocolNextHop = nextHop(take(value, u8(value)));
    if (!isRib) {
      // This was the count of SNPAs in RFC 2858, and is reserved and 0 now.
      for (int snpas = u8(value); snpas > 0; snpas--) {
        take(value, (u8(value) + 1) / 2);
      }
      reach = new Nlri(afi, safi, value);
    }
  }

  /** A global IPv6 address may be followed by a link-local one. */
  private static @Nullable Prefix nextHop(ByteBuffer value) {
    return switch (value.remaining()) {
      case 4 -> Wire.address(value, Family.IPV4);
      case 16, 32 -> Wire.address(value, Family.IPV6);
      default -> null;
    };
  }

  /** A set counts as one AS and a confederation's segments as none, as in route selection. */
  private static AsPath asPath(ByteBuffer value, boolean hasAs4) {
    int length = 0;
    String origin = "";
    while (value.hasRemaining()) {
      int type = u8(value);
      long[] members = new long[u8(value)];
      Arrays.setAll(members, unused -> hasAs4 ? u32(value) : u16(value));
      if (type == AS_SEQUENCE && members.length > 0) {
        length += members.length;
        origin = Long.toString(members[members.length - 1]);
      } else if (type == AS_SET) {
        length++;
        origin =
            Arrays.stream(members)
                .mapToObj(Long::toString)
                .collect(Collectors.joining(",", "{", "}"));
      }
    }
    return new AsPath(length, origin);
  }
}
