package dev.matchline.spec;

/**
 * A config value that is written as a number and a unit.
 *
 * <p>Each implementation has a {@code public static parse(String)} that reads what its {@code
 * toString} writes, and throws {@link IllegalArgumentException} with what it expected, phrased to
 * follow the word "expected".
 */
public interface Quantity {}
