package dev.matchline.bloom;

/** What it took to hash one key. */
public record HashWork(int baseHashes, int xors, int mixes) {}
