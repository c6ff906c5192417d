package lcd.sim.statistics;

import java.util.Locale;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * An estimated chance with its 95% interval.
 *
 * @param value the estimate, which is 0 when no error was seen; then only {@code high} says much
 * @param logError the standard error of the estimate's natural logarithm
 */
public record Rate(double value, double low, double high, double logError) {
  private static final double TAIL = 0.025;

  /** Returns the rate per shot, with the exact (Clopper-Pearson) interval. */
  public static Rate of(long errors, long shots) {
    if (errors < 0 || errors > shots || shots == 0) {
      throw new IllegalArgumentException(errors + " errors in " + shots + " shots");
    }
    double bad = (double) errors;
    double good = (double) (shots - errors);
    return new Rate(
        bad / (bad + good),
        errors == 0 ? 0 : BetaDistribution.of(bad, good + 1).inverseCumulativeProbability(TAIL),
        errors == shots ? 1 : BetaDistribution.of(bad + 1, good).inverseSurvivalProbability(TAIL),
        Math.sqrt(good / (bad + good) / bad));
  }

  /** Returns the rate of each of so many rounds that gives this rate over them all. */
  public Rate perRound(double rounds) {
    double each = overRounds(value, 1 / rounds);
    // The derivative of one logarithm by the other.
    double gain = value / each * (1 - 2 * each) / (1 - 2 * value) / rounds;
    return new Rate(
        each,
        overRounds(low, 1 / rounds),
        overRounds(high, 1 / rounds),
        value > 0 && value < 0.5 ? logError * gain : Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the chance of an odd number of flips in so many rounds, {@code (1 - (1 - 2p)^t) / 2}.
   * With {@code 1/t} rounds this is the paper's formula for the rate per round.
   */
  public static double overRounds(double chance, double rounds) {
    return chance >= 0.5 ? 0.5 : Math.abs(Math.expm1(rounds * Math.log1p(-2 * chance))) / 2;
  }

  /** Says whether the logarithm and its error are finite, so that a fit can use this rate. */
  public boolean canBeFitted() {
    return logError > 0 && Double.isFinite(logError);
  }

  /** Returns the estimate and its interval, or only the upper bound when no error was seen. */
  @Override
  public String toString() {
    return value == 0
        ? String.format(Locale.ROOT, "< %.2e", high)
        : String.format(Locale.ROOT, "%.2e [%.2e, %.2e]", value, low, high);
  }
}
