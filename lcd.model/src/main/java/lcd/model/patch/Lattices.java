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

  private Lattices() {}

  /** Data qubits have odd coordinates, from (1, 1), and ancillas have even ones. */
  public static Patch rotated(int width, int height) {
    return new Patch(
        plaquettes(width, height, Basis.Z, Basis.Z, Basis.X),
        List.of(
            line(Basis.Z, height, i -> new Site(1, 2 * i + 1)),
            line(Basis.X, width, i -> new Site(2 * i + 1, 1))));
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
