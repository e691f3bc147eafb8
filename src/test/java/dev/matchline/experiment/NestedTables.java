package dev.matchline.experiment;

import dev.matchline.net.Family;
import dev.matchline.net.Prefix;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;

/** Writes small routing tables whose prefixes nest deeply, for engines that match the longest. */
public final class NestedTables {
  private static final int[] IPV4_LENGTHS = {0, 1, 7, 8, 9, 16, 23, 24, 31, 32};
  private static final int[] IPV6_LENGTHS = {0, 3, 32, 63, 64, 65, 128};

  private NestedTables() {}

  /**
   * Returns a temporary file of at most this many routes. They lie along a few addresses of one or
   * both families, from the default route down to host routes, and some have two next hops.
   */
  public static Path write(Random random, int routes) {
    double shareOfIpv6 = List.of(0.0, 0.0, 0.4, 1.0).get(random.nextInt(4));
    long[] stems = random.longs(2).toArray();
    var lines = new LinkedHashMap<Prefix, String>();
    for (int i = 0; i < routes; i++) {
      boolean isIpv6 = random.nextDouble() < shareOfIpv6;
      int[] lengths = isIpv6 ? IPV6_LENGTHS : IPV4_LENGTHS;
      long bits =
          stems[random.nextInt(2)]
              ^ (random.nextInt(3) == 0 ? Long.MIN_VALUE >>> random.nextInt(32) : 0);
      Prefix prefix =
          Prefix.of(
              isIpv6 ? Family.IPV6 : Family.IPV4,
              lengths[random.nextInt(lengths.length)],
              bits,
              stems[0]);
      lines.put(
          prefix, prefix + " hop" + random.nextInt(4) + (random.nextInt(6) == 0 ? ",hop4" : ""));
    }
    try {
      Path file = Files.createTempFile("nested", ".routes");
      file.toFile().deleteOnExit();
      return Files.write(file, lines.values());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
