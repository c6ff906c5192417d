package lcd.sim.statistics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The fit of rates per round to {@code A Λ^(-d/2)}: two more in distance divides them by Λ. */
public final class Suppression {
  /** No distance past this is worth quoting. */
  public static final int MAX_DISTANCE = 999;

  private final LineFit line;

  private final double largest;
  private final double observables;

  private Suppression(LineFit line, double largest, double observables) {
    this.largest = largest;
    this.observables = observables;
    this.line = line;
  }

  /** Fits rates by distance. It needs errors at two distances; those without any are left out. */
  public static Optional<Suppression> fit(SortedMap<Double, Rate> perRound, double observables) {
    List<LineFit.Point> points =
        perRound.entrySet().stream()
            .filter(e -> e.getValue().canBeFitted())
            .map(
                e ->
                    new LineFit.Point(
                        e.getKey(), Math.log(e.getValue().value()), e.getValue().logError()))
            .toList();
    return points.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Suppression(
                LineFit.through(points), points.get(points.size() - 1).x(), observables));
  }

  /** Returns Λ. */
  public double lambda() {
    return Math.exp(-2 * line.slope());
  }

  /** Returns the standard error of Λ. */
  public double lambdaError() {
    return 2 * line.slopeError() * lambda();
  }

  /** Returns the fitted rate per round. */
  public double perRound(double distance) {
    return Math.exp(line.at(distance));
  }

  /**
   * Says whether larger codes are better where they were measured: Λ is above 1 by two standard
   * errors, and the rate in a window of d rounds falls towards the largest distance. Above the
   * threshold it rises, even if the rate per round still falls for a while.
   */
  public boolean isBelowThreshold() {
    return lambda() - 2 * lambdaError() > 1
        && (largest <= 2 || perWindow(largest, largest) < perWindow(largest - 2, largest - 2));
  }

  /**
   * Returns the least odd distance whose fitted rate over its rounds is at most the target. It goes
   * past the measured distances only below the threshold.
   */
  public OptionalInt distanceFor(double target, IntToDoubleFunction roundsAt) {
    double farthest = isBelowThreshold() ? MAX_DISTANCE : largest;
    return IntStream.iterate(3, d -> d <= farthest && lambda() > 1, d -> d + 2)
        .filter(d -> perWindow(d, roundsAt.applyAsDouble(d)) <= target)
        .findFirst();
  }

  private double perWindow(double distance, double rounds) {
    return Rate.overRounds(Math.min(1, perRound(distance)), rounds, observables);
  }
}
