package dev.matchline.sim;

import com.dynatrace.hash4j.hashing.Hashing;
import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import com.dynatrace.hash4j.random.PseudoRandomGeneratorProvider;

/**
 * Gives each source of randomness its own stream, so that a change to one leaves the others as they
 * were. The algorithms are fixed, and give the same numbers on any JDK.
 */
public record Seeds(long seed) {
  /** Returns the seed of the source with this name. */
  public long of(String source) {
    return Hashing.komihash5_0(seed).hashCharsToLong(source);
  }

  /** Returns the stream of the source with this name, from its start. */
  public PseudoRandomGenerator stream(String source) {
    return PseudoRandomGeneratorProvider.splitMix64_V1().create(of(source));
  }
}
