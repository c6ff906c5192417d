package lcd.sim.statistics;

import java.util.List;

/**
 * A weighted least-squares line through its points' centre, where level and slope have independent
 * errors. When the points scatter more than their own errors allow, the line's errors grow to
 * match.
 */
record LineFit(double centre, double level, double slope, double levelError, double slopeError) {
  /** A measurement with its standard error. */
  record Point(double x, double y, double error) {
    double weight() {
      return 1 / (error * error);
    }
  }

  /** The points must have at least two different x. */
  static LineFit through(List<Point> points) {
    double weight = points.stream().mapToDouble(Point::weight).sum();
    double centre = points.stream().mapToDouble(p -> p.weight() * p.x()).sum() / weight;
    double level = points.stream().mapToDouble(p -> p.weight() * p.y()).sum() / weight;
    double spread = points.stream().mapToDouble(p -> p.weight() * square(p.x() - centre)).sum();
    double slope =
        points.stream().mapToDouble(p -> p.weight() * (p.x() - centre) * p.y()).sum() / spread;
    double chiSquare =
        points.stream()
            .mapToDouble(p -> p.weight() * square(p.y() - level - slope * (p.x() - centre)))
            .sum();
    double excess = points.size() > 2 ? Math.max(1, chiSquare / (points.size() - 2)) : 1;
    return new LineFit(
        centre, level, slope, Math.sqrt(excess / weight), Math.sqrt(excess / spread));
  }

  double at(double x) {
    return level + slope * (x - centre);
  }

  private static double square(double x) {
    return x * x;
  }
}
