package lcd.codegen.diagram;

import java.util.List;

/** A place or a direction in the plane. As in Stim's diagrams, y grows downwards. */
public record Point(double x, double y) {
  static Point centreOf(List<Point> points) {
    return points.stream().reduce(new Point(0, 0), Point::plus).times(1.0 / points.size());
  }

  /** Returns the sum. */
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  /** Returns this point moved right and down. */
  public Point plus(double right, double down) {
    return new Point(x + right, y + down);
  }

  /** Returns the difference. */
  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  /** Returns the multiple. */
  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  /** Returns the point that lies the given share of the way to another. */
  Point towards(Point other, double share) {
    return plus(other.minus(this).times(share));
  }

  double dot(Point other) {
    return x * other.x + y * other.y;
  }

  double length() {
    return Math.sqrt(dot(this));
  }
}
