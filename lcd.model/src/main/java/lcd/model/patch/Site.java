package lcd.model.patch;

import java.util.Comparator;

/** A place on the chip, or the offset between two. x grows eastwards and y southwards. */
public record Site(int x, int y) implements Comparable<Site> {
  public static final Site ORIGIN = new Site(0, 0);

  private static final Comparator<Site> BY_ROWS =
      Comparator.comparingInt(Site::y).thenComparingInt(Site::x);
  private static final String[][] COMPASS = {
    {"NW", "N", "NE"}, {"W", "wait", "E"}, {"SW", "S", "SE"}
  };

  public Site plus(Site offset) {
    return new Site(x + offset.x, y + offset.y);
  }

  public Site minus(Site offset) {
    return new Site(x - offset.x, y - offset.y);
  }

  /** Whether this offset leads to one of the four nearest sites on a diagonal. */
  public boolean isDiagonal() {
    return Math.abs(x) == 1 && Math.abs(y) == 1;
  }

  /** Spells this offset as a gate order does: a compass point where there is one. */
  public String asDirection() {
    return Math.abs(x) <= 1 && Math.abs(y) <= 1 ? COMPASS[y + 1][x + 1] : toString();
  }

  @Override
  public int compareTo(Site other) {
    return BY_ROWS.compare(this, other);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Site site && x == site.x && y == site.y;
  }

  // A record's own hash, 31x + y, collides all over a large patch.
  @Override
  public int hashCode() {
    return x * 0x9E3779B1 + y;
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
