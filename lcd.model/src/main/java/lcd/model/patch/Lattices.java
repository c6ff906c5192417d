package lcd.model.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lcd.model.ast.Basis;
import lcd.model.patch.Patch.Check;
import lcd.model.patch.Patch.Logical;

/**
 * The built-in layouts. Logical Z runs down the west side and logical X along the north side, so
 * the width protects a Z memory and the height an X memory.
 */
public final class Lattices {
  private static final List<Site> DIAGONAL =
      List.of(new Site(-1, -1), new Site(1, -1), new Site(-1, 1), new Site(1, 1));
  private static final List<Site> STRAIGHT =
      List.of(new Site(0, -1), new Site(-1, 0), new Site(1, 0), new Site(0, 1));

  /** The sides of a patch, in data qubits. */
  public record Size(int width, int height) {}

  private Lattices() {}

  /** Data qubits have odd coordinates, from (1, 1), and ancillas have even ones. */
  public static Patch rotated(int width, int height) {
    return new Patch(plaquettes(width, height, Basis.Z, Basis.Z, Basis.X), sides(width, height));
  }

  /**
   * A rotated patch in the middle of a round, on a chip with three couplers to a qubit. The state
   * is then an unrotated code on data and ancillas alike, with a check on each diamond of four
   * neighbours. On the east and south sides the {@link #isHexCoupler couplers} leave the diamonds
   * in two pieces, so an extra qubit joins each up. It has a check of its own.
   *
   * @param padded whether the north and west sides get such qubits too
   */
  public static Patch hexagonal(int width, int height, boolean padded) {
    int least = padded ? 0 : 1;
    Predicate<Site> inside = within(least, 2 * width, 2 * height);
    List<Check> checks = new ArrayList<>();
    for (int y = 2 * least - 1; y <= 2 * height + 1; y++) {
      Basis basis = y % 2 == 0 ? Basis.X : Basis.Z;
      for (int x = 2 * least - 1; x <= 2 * width + 1; x++) {
        boolean betweenSides = basis == Basis.Z ? x > 0 && x < 2 * width : y > 0 && y < 2 * height;
        if ((x + y) % 2 != 0 && betweenSides) {
          checks.add(check(basis, new Site(x, y), STRAIGHT, inside));
        }
      }
    }
    return new Patch(checks, sides(width, height));
  }

  /**
   * Whether a hexagonal chip couples two sites. A qubit has couplers to the north-east and the
   * south-west. Its third leads south-east from odd coordinates, and north-west from even ones.
   */
  public static boolean isHexCoupler(Site a, Site b) {
    Site offset = b.minus(a);
    return offset.isDiagonal() && (offset.x() != offset.y() || Math.min(a.x(), b.x()) % 2 != 0);
  }

  /** A rotated patch whose stabilisers of one type multiply to the identity. */
  public static Patch bounded(int width, int height, Basis boundary) {
    return new Patch(
        plaquettes(width, height, Patch.other(boundary), boundary, boundary), List.of());
  }

  /** Data qubits have an even sum of coordinates, from (0, 0). Height 1 is a repetition code. */
  public static Patch unrotated(int width, int height) {
    Predicate<Site> inside = within(0, 2 * width - 2, 2 * height - 2);
    List<Check> checks = new ArrayList<>();
    for (int y = 0; y < 2 * height - 1; y++) {
      for (int x = 1 - y % 2; x < 2 * width - 1; x += 2) {
        checks.add(check(y % 2 == 0 ? Basis.Z : Basis.X, new Site(x, y), STRAIGHT, inside));
      }
    }
    return new Patch(
        checks,
        List.of(
            line(Basis.Z, height, i -> new Site(0, 2 * i)),
            line(Basis.X, width, i -> new Site(2 * i, 0))));
  }

  private static List<Check> plaquettes(
      int width, int height, Basis diagonal, Basis northAndSouth, Basis eastAndWest) {
    Predicate<Site> inside = within(1, 2 * width - 1, 2 * height - 1);
    List<Check> checks = new ArrayList<>();
    for (int row = 0; row <= height; row++) {
      for (int column = 0; column <= width; column++) {
        Basis basis = (row + column) % 2 == 0 ? diagonal : Patch.other(diagonal);
        boolean rowAllows = (row > 0 && row < height) || basis == northAndSouth;
        boolean columnAllows = (column > 0 && column < width) || basis == eastAndWest;
        if (rowAllows && columnAllows) {
          checks.add(check(basis, new Site(2 * column, 2 * row), DIAGONAL, inside));
        }
      }
    }
    return checks;
  }

  private static List<Logical> sides(int width, int height) {
    return List.of(
        line(Basis.Z, height, i -> new Site(1, 2 * i + 1)),
        line(Basis.X, width, i -> new Site(2 * i + 1, 1)));
  }

  private static Predicate<Site> within(int least, int maxX, int maxY) {
    return site -> site.x() >= least && site.y() >= least && site.x() <= maxX && site.y() <= maxY;
  }

  private static Check check(
      Basis basis, Site ancilla, List<Site> offsets, Predicate<Site> inside) {
    return new Check(basis, ancilla, offsets.stream().map(ancilla::plus).filter(inside).toList());
  }

  private static Logical line(Basis basis, int length, IntFunction<Site> site) {
    return new Logical(basis, IntStream.range(0, length).mapToObj(site).toList());
  }
}
