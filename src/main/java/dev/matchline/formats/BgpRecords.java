package dev.matchline.formats;

import static dev.matchline.formats.Wire.take;
import static dev.matchline.formats.Wire.u16;
import static dev.matchline.formats.Wire.u32;
import static dev.matchline.formats.Wire.u8;

import dev.matchline.io.Remarks;
import dev.matchline.net.Family;
import dev.matchline.net.Prefix;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decodes the bodies of the MRT records that carry BGP: RFC 6396, and ADD-PATH of RFC 8050. */
final class BgpRecords {
  private static final int UNICAST = 1;
  private static final int MULTICAST = 2;
  private static final int UPDATE = 2;
  private static final int ESTABLISHED = 6;
  private static final int MARKER_BYTES = 16;

  private final Remarks remarks;
  private final List<RouteRecord.Source> peerIndex = new ArrayList<>();

  BgpRecords(Remarks remarks) {
    this.remarks = remarks;
  }

  void tableDump(int subtype, long micros, ByteBuffer body, Consumer<RouteRecord> records) {
    Family family = familyOf(subtype);
    take(body, 4); // view and sequence numbers
    Prefix address = Wire.address(body, family);
    Prefix prefix = masked(address, u8(body));
    take(body, 5); // status and time of origination
    var source = new RouteRecord.Source(Wire.address(body, family).toString(), u16(body));
    var attributes =
        new PathAttributes(take(body, u16(body)), /* hasAs4= */ false, /* isRib= */ true);
    records.accept(attributes.entry(micros, false, prefix, source, family == Family.IPV6));
  }

  void tableDumpV2(int subtype, long micros, ByteBuffer body, Consumer<RouteRecord> records) {
    switch (subtype) {
      case 1 -> readPeerIndex(body);
      case 2, 8 -> readRib(Family.IPV4, subtype == 8, micros, body, records);
      case 4, 10 -> readRib(Family.IPV6, subtype == 10, micros, body, records);
      case 3, 5, 9, 11 -> remarks.count("Left out %s of a multicast RIB.", "record");
      case 6, 12 -> remarks.count("Left out %s of the kind RIB_GENERIC.", "record");
      default -> remarks.count("Left out %s of TABLE_DUMP_V2 subtype " + subtype + ".", "record");
    }
  }

  private void readPeerIndex(ByteBuffer body) {
    take(body, 4); // the collector
    take(body, u16(body)); // the name of its view
    peerIndex.clear();
    for (int peers = u16(body); peers > 0; peers--) {
      int type = u8(body);
      take(body, 4); // the BGP identifier
      Prefix address = Wire.address(body, (type & 1) == 0 ? Family.IPV4 : Family.IPV6);
      peerIndex.add(
          new RouteRecord.Source(address.toString(), (type & 2) == 0 ? u16(body) : u32(body)));
    }
  }

  private void readRib(
      Family family,
      boolean hasPathIds,
      long micros,
      ByteBuffer body,
      Consumer<RouteRecord> records) {
    take(body, 4); // the sequence number
    Prefix prefix = prefix(body, family);
    for (int entries = u16(body); entries > 0; entries--) {
      int peer = u16(body);
      if (peer >= peerIndex.size()) {
        throw new IllegalArgumentException("no such peer");
      }
      take(body, 4); // the time of origination
      RouteRecord.Source indexed = peerIndex.get(peer);
      var source =
          new RouteRecord.Source(
              indexed.peer(),
              indexed.peerAs(),
              hasPathIds ? u32(body) : 0,
              /* isMulticast= */ false);
      var attributes =
          new PathAttributes(take(body, u16(body)), /* hasAs4= */ true, /* isRib= */ true);
      records.accept(attributes.entry(micros, false, prefix, source, family == Family.IPV6));
    }
  }

  void bgp4mp(int subtype, long micros, ByteBuffer body, Consumer<RouteRecord> records) {
    switch (subtype) {
      case 0, 5 ->
          records.accept(
              new RouteRecord.StateChange(
                  micros, session(body, subtype == 5).peer(), u16(body) == ESTABLISHED));
      case 1, 4, 8, 9 ->
          readMessage(subtype == 4 || subtype == 9, subtype >= 8, micros, body, records);
      case 6, 7, 10, 11 -> MrtDecoder.countOwnMessage(remarks);
      default -> remarks.count("Left out %s of BGP4MP subtype " + subtype + ".", "record");
    }
  }

  private static RouteRecord.Source session(ByteBuffer body, boolean hasAs4) {
    long peerAs = hasAs4 ? u32(body) : u16(body);
    take(body, hasAs4 ? 6 : 4); // the local AS and interface
    Family family = familyOf(u16(body));
    Prefix peer = Wire.address(body, family);
    Wire.address(body, family); // the local address
    return new RouteRecord.Source(peer.toString(), peerAs);
  }

  private void readMessage(
      boolean hasAs4,
      boolean hasPathIds,
      long micros,
      ByteBuffer body,
      Consumer<RouteRecord> records) {
    RouteRecord.Source peer = session(body, hasAs4);
    take(body, MARKER_BYTES);
    ByteBuffer message = take(body, u16(body) - MARKER_BYTES - 2);
    if (u8(message) != UPDATE) {
      remarks.count("Left out %s that only keep a BGP session going.", "message");
      return;
    }
    var withdrawn = new PathAttributes.Nlri(1, UNICAST, take(message, u16(message)));
    var attributes = new PathAttributes(take(message, u16(message)), hasAs4, /* isRib= */ false);
    BiConsumer<Prefix, RouteRecord.Source> withdraw =
        (prefix, source) -> records.accept(new RouteRecord.Withdrawal(micros, prefix, source));
    forEach(withdrawn, peer, hasPathIds, withdraw);
    forEach(attributes.unreach, peer, hasPathIds, withdraw);
    forEach(
        new PathAttributes.Nlri(1, UNICAST, message),
        peer,
        hasPathIds,
        (prefix, source) -> records.accept(attributes.entry(micros, true, prefix, source, false)));
    forEach(
        attributes.reach,
        peer,
        hasPathIds,
        (prefix, source) -> records.accept(attributes.entry(micros, true, prefix, source, true)));
  }

  private void forEach(
      PathAttributes.@Nullable Nlri nlri,
      RouteRecord.Source peer,
      boolean hasPathIds,
      BiConsumer<Prefix, RouteRecord.Source> action) {
    if (nlri == null || !nlri.prefixes().hasRemaining()) {
      return;
    }
    if ((nlri.safi() != UNICAST && nlri.safi() != MULTICAST)
        || (nlri.afi() != 1 && nlri.afi() != 2)) {
      remarks.count("Left out the routes in %s that are not plain IPv4 or IPv6.", "update");
      return;
    }
    try {
      while (nlri.prefixes().hasRemaining()) {
        long pathId = hasPathIds ? u32(nlri.prefixes()) : 0;
        var source =
            new RouteRecord.Source(peer.peer(), peer.peerAs(), pathId, nlri.safi() == MULTICAST);
        action.accept(prefix(nlri.prefixes(), familyOf(nlri.afi())), source);
      }
    } catch (BufferUnderflowException e) {
      remarks.count("Left out an incomplete prefix at the end of %s.", "update");
    }
  }

  private Prefix prefix(ByteBuffer bytes, Family family) {
    int length = u8(bytes);
    return masked(Wire.prefix(bytes, family, (length + 7) / 8 * 8), length);
  }

  private Prefix masked(Prefix bits, int length) {
    Prefix prefix = bits.withLength(length);
    if (!prefix.withLength(bits.length()).equals(bits)) {
      Fields.countHostBits(remarks);
    }
    return prefix;
  }

  private static Family familyOf(int afi) {
    if (afi != 1 && afi != 2) {
      throw new IllegalArgumentException("no such address family");
    }
    return afi == 1 ? Family.IPV4 : Family.IPV6;
  }
}
