package dev.matchline.engine;

import dev.matchline.spec.Stat;

/** The {@code engine} section of a result: a record whose components are each a {@link Stat}. */
public interface EngineReport {}
