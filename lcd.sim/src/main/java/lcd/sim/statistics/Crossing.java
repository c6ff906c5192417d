package lcd.sim.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * The noise strength at which the curves of two distances cross, which estimates the threshold.
 *
 * @param error the standard error of {@code at}
 */
public record Crossing(double at, double error) {
  /** Points on each side that the line goes through: more than one evens out sampling error. */
  private static final int NEIGHBOURS = 2;

  /** Takes rates by noise strength. Curves that do not cross where both have errors give none. */
  public static Optional<Crossing> of(
      SortedMap<Double, Rate> smallerCode, SortedMap<Double, Rate> largerCode) {
    List<LineFit.Point> gaps = new ArrayList<>();
    smallerCode.forEach(
        (noise, small) -> {
          Rate large = largerCode.get(noise);
          if (noise > 0 && large != null && large.canBeFitted() && small.canBeFitted()) {
            gaps.add(
                new LineFit.Point(
                    Math.log(noise),
                    Math.log(large.value() / small.value()),
                    Math.hypot(large.logError(), small.logError())));
          }
        });
    int above = firstAbove(gaps);
    if (above == 0 || above == gaps.size()) {
      return Optional.empty();
    }
    LineFit line =
        LineFit.through(
            gaps.subList(
                Math.max(0, above - NEIGHBOURS), Math.min(gaps.size(), above + NEIGHBOURS)));
    if (line.slope() <= 0) {
      return Optional.empty();
    }
    double offset = -line.level() / line.slope();
    if (line.centre() + offset < gaps.get(0).x()
        || line.centre() + offset > gaps.get(gaps.size() - 1).x()) {
      return Optional.empty();
    }
    double at = Math.exp(line.centre() + offset);
    double logError = Math.hypot(line.levelError(), offset * line.slopeError()) / line.slope();
    return Optional.of(new Crossing(at, at * logError));
  }

  // Noise can change the sign more than once: take the split that the data contradict least.
  private static int firstAbove(List<LineFit.Point> gaps) {
    int best = 0;
    double least = 0;
    double sum = 0;
    for (int i = 0; i < gaps.size(); i++) {
      sum += gaps.get(i).y() / gaps.get(i).error();
      if (sum < least) {
        least = sum;
        best = i + 1;
      }
    }
    return best;
  }
}
