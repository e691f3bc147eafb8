package dev.matchline.engine.caesar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.matchline.bloom.HashWork;
import dev.matchline.bloom.PositionHasher;
import dev.matchline.net.Family;
import dev.matchline.net.Prefix;
import dev.matchline.sim.Seeds;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Turns a route's prefix into a long flat address, and that into all that the engine derives. */
final class AddressHasher {
  private final int addressBits;
  private final PositionHasher hasher;
  private final long positionKey;
  private final long digestKey;
  private final MessageDigest sha1 = sha1();

  AddressHasher(CaesarConfig config, Seeds seeds) {
    this.addressBits = config.addressBits();
    this.hasher =
        new PositionHasher(config.hash().scheme(), config.filterWidth(), config.positions());
    this.positionKey = seeds.of("caesar.positions");
    this.digestKey = seeds.of("caesar.digest");
  }

  /**
   * Returns the SHA-1 of a prefix's text (section 6.2.1), cut to the address length or extended by
   * hashing the hash. A flat address of the right length stays as it is.
   */
  Prefix addressOf(Prefix name) {
    if (name.family() == Family.FLAT && name.length() == addressBits && name.vlan() == 0) {
      return name;
    }
    byte[] address = new byte[(addressBits + 7) / 8];
    byte[] block = name.toString().getBytes(UTF_8);
    for (int filled = 0; filled < address.length; filled += block.length) {
      block = sha1.digest(block);
      System.arraycopy(block, 0, address, filled, Math.min(block.length, address.length - filled));
    }
    return Prefix.ofBytes(Family.FLAT, addressBits, address);
  }

  PositionHasher.Positions positionsOf(Prefix address) {
    return hasher.positions(address.hash(positionKey));
  }

  HashWork work(int draws) {
    return hasher.work(draws);
  }

  long digestOf(Prefix address) {
    return address.hash(digestKey);
  }

  private static MessageDigest sha1() {
    try {
      return MessageDigest.getInstance("SHA-1");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-1", e);
    }
  }
}
