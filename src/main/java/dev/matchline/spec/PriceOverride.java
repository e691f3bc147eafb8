package dev.matchline.spec;

import org.jspecify.annotations.Nullable;

/** A user's own price for an action of a block, or for its leakage. */
public record PriceOverride(
    @Key(doc = "The block's path, or the end of it, such as `tcam`.") String block,
    @Key(doc = "The action, as the result's `energy.blocks` names it.") @Nullable String action,
    @Key(doc = "The energy of one such action.") @Nullable Energy energy,
    @Key(doc = "The block's leakage power.") @Nullable Power leakage) {
  public PriceOverride {
    if ((action == null) != (energy == null) || (energy == null && leakage == null)) {
      throw new KeyException(
          "block", "expected with it an action and its energy, or a leakage, or both");
    }
  }

  /** Returns whether this is about the block with this path. */
  public boolean concerns(String path) {
    return ("." + path).endsWith("." + block.replace('-', '_'));
  }
}
