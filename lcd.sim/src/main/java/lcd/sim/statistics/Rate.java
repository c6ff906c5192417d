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
  public Rate perRound(double rounds, double observables) {
    if (rounds == 1) {
      return this;
    }
    double each = overRounds(value, 1 / rounds, observables);
    double ofOne = ofOneObservable(value, observables);
    double ofOneEach = ofOneObservable(each, observables);
    // The derivative of one logarithm by the other, through the rates of one observable.
    double gain =
        value
            / each
            * (1 - 2 * ofOneEach)
            / (1 - 2 * ofOne)
            / rounds
            * Math.pow((1 - ofOneEach) / (1 - ofOne), observables - 1);
    return new Rate(
        each,
        overRounds(low, 1 / rounds, observables),
        overRounds(high, 1 / rounds, observables),
        value > 0 && ofOne < 0.5 ? logError * gain : Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the chance that some observable is wrong after so many rounds. One is wrong after an
   * odd number of flips, {@code (1 - (1 - 2p)^t) / 2}, and as in sinter they are taken as
   * independent. With {@code 1/t} rounds and one observable this is the paper's formula for the
   * rate per round.
   */
  public static double overRounds(double chance, double rounds, double observables) {
    double ofOne = ofOneObservable(chance, observables);
    double odd = ofOne >= 0.5 ? 0.5 : Math.abs(Math.expm1(rounds * Math.log1p(-2 * ofOne))) / 2;
    return rounds == 1 ? chance : ofOneObservable(odd, 1 / observables);
  }

  private static double ofOneObservable(double chance, double observables) {
    return observables == 1 ? chance : Math.abs(Math.expm1(Math.log1p(-chance) / observables));
  }

  /**
   * Says whether the shots were no better than guesses, which any high rate per round would give.
   */
  public boolean isSaturated() {
    return value > 0 && logError == Double.POSITIVE_INFINITY;
  }

  /** Says whether the logarithm and its error are finite, so that a fit can use this rate. */
  public boolean canBeFitted() {
    return logError > 0 && Double.isFinite(logError);
  }

  /** Returns the estimate and its interval, or only the upper bound when no error was seen. */
  @Override
  public String toString() {
    if (isSaturated()) {
      return "saturated";
    }
    return value == 0
        ? String.format(Locale.ROOT, "< %.2e", high)
        : String.format(Locale.ROOT, "%.2e [%.2e, %.2e]", value, low, high);
  }
}
