package lcd.sim.calibration;

import java.util.List;

/**
 * A measured or believed rate, with its variance.
 *
 * <p>The rate of an error with probability p is -ln(1 - 2p) / 2. That is about p, and the rates of
 * independent errors on the same detectors add up exactly.
 */
record Estimate(double value, double variance) {
  /** For a rate that the shots say nothing about. */
  static final Estimate UNKNOWN = new Estimate(0, Double.POSITIVE_INFINITY);

  static double rateOf(double probability) {
    return -Math.log1p(-2 * Math.min(probability, 0.499)) / 2;
  }

  static double probabilityOf(double rate) {
    return -Math.expm1(-2 * rate) / 2;
  }

  /** Returns the mean of those that are known. */
  static Estimate mean(List<Estimate> estimates) {
    List<Estimate> known = estimates.stream().filter(Estimate::isKnown).toList();
    return known.isEmpty()
        ? UNKNOWN
        : new Estimate(
            known.stream().mapToDouble(Estimate::value).sum() / known.size(),
            known.stream().mapToDouble(Estimate::variance).sum() / known.size() / known.size());
  }

  boolean isKnown() {
    return Double.isFinite(value) && Double.isFinite(variance);
  }

  double deviation() {
    return Math.sqrt(variance);
  }

  /** Returns by how many deviations this lies above a rate. */
  double surprise(double expected) {
    return (value - expected) / deviation();
  }

  /** Returns the likeliest rate, given this measurement and a belief with a variance of its own. */
  double leaningOn(double belief, double beliefVariance) {
    return isKnown()
        ? belief + (value - belief) * beliefVariance / (beliefVariance + variance)
        : belief;
  }
}
