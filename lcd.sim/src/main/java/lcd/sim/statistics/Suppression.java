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

  private Suppression(LineFit line) {
    this.line = line;
  }

  /** Fits rates by distance. It needs errors at two distances; those without any are left out. */
  public static Optional<Suppression> fit(SortedMap<Double, Rate> perRound) {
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
        : Optional.of(new Suppression(LineFit.through(points)));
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

  /** Returns the least odd distance whose fitted rate over its rounds is at most the target. */
  public OptionalInt distanceFor(double target, IntToDoubleFunction roundsAt) {
    return IntStream.iterate(3, d -> d <= MAX_DISTANCE && lambda() > 1, d -> d + 2)
        .filter(d -> Rate.overRounds(perRound(d), roundsAt.applyAsDouble(d)) <= target)
        .findFirst();
  }
}
