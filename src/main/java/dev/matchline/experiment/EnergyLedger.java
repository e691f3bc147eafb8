package dev.matchline.experiment;

import dev.matchline.energy.Leakage;
import dev.matchline.energy.Price;
import dev.matchline.hardware.Block;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A run's energy: each action's count times its price, plus each block's leakage times the run's
 * length.
 *
 * @param perPacketNj the total over the packets that were decided
 * @param meanPowerW the total over the simulated time
 */
public record EnergyLedger(
    double totalNj,
    double dynamicNj,
    double leakageNj,
    double perPacketNj,
    double meanPowerW,
    List<BlockEnergy> blocks) {

  /** One block's share. */
  public record BlockEnergy(
      String block,
      double dynamicNj,
      double leakageNj,
      double leakageMw,
      String leakageModel,
      List<ActionEnergy> actions) {}

  /** One action's share, and the model that priced it. */
  public record ActionEnergy(
      String action, long count, double priceNj, double energyNj, String model) {}

  static EnergyLedger of(List<Block> blocks, double seconds, long packets) {
    List<BlockEnergy> shares = blocks.stream().map(block -> price(block, seconds)).toList();
    double dynamic = sum(shares, BlockEnergy::dynamicNj);
    double leakage = sum(shares, BlockEnergy::leakageNj);
    double total = dynamic + leakage;
    return new EnergyLedger(
        total,
        dynamic,
        leakage,
        packets == 0 ? 0 : total / (double) packets,
        seconds == 0 ? 0 : total * 1e-9 / seconds,
        shares);
  }

  private static BlockEnergy price(Block block, double seconds) {
    List<ActionEnergy> actions = block.actions().stream().map(EnergyLedger::price).toList();
    Leakage leakage = block.leakage();
    return new BlockEnergy(
        block.path(),
        sum(actions, ActionEnergy::energyNj),
        leakage.milliwatts() * seconds * 1e6,
        leakage.milliwatts(),
        leakage.model(),
        actions);
  }

  private static ActionEnergy price(Block.Action action) {
    long count = action.counter().value();
    Price price = action.price();
    return new ActionEnergy(
        action.name(),
        count,
        price.nanojoules(),
        (double) count * price.nanojoules(),
        price.model());
  }

  /** Adds in order. A stream's compensated sum may round otherwise on another JDK. */
  private static <T> double sum(List<T> items, ToDoubleFunction<T> part) {
    return items.stream().mapToDouble(part).reduce(0, Double::sum);
  }
}
