package lcd.model.schedule;

import java.util.List;
import lcd.model.ast.Basis;
import lcd.model.patch.Lattices.Size;
import lcd.model.patch.Patch;
import lcd.model.patch.Site;

/**
 * A rotated patch at its place on the chip.
 *
 * @param offset how far it is from where the patch stands by itself; both coordinates are even
 */
public record Tile(String name, Size size, Site offset) {
  /** The checks' two types alternate, so their pattern repeats after so many sites. */
  private static final int PATTERN = 4;

  /** Returns the nearest tile in a direction that has a seam to this one, and fits its pattern. */
  public Tile neighbour(String itsName, Size itsSize, Site direction) {
    Site step =
        new Site(
            pitch(direction.x(), size.width(), itsSize.width()),
            pitch(direction.y(), size.height(), itsSize.height()));
    return new Tile(itsName, itsSize, offset.plus(step));
  }

  private static int pitch(int direction, int ownSide, int itsSide) {
    int side = direction > 0 ? ownSide : itsSide;
    return direction * 2 * (side + 2 - side % 2);
  }

  /** Returns the fewest errors that flip its logical operator of a basis unseen. */
  public int distance(Basis basis) {
    return basis == Basis.Z ? size.width() : size.height();
  }

  public Patch laidOut(Schedule schedule) {
    return schedule.layOut(size).shifted(offset);
  }

  /**
   * Returns the tile that covers two and the seam between them. Logical Z runs from north to south,
   * so a ZZ merge joins tiles side by side, and an XX merge joins one above the other.
   *
   * @throws ProgramException if they cannot be merged
   */
  public static Tile merged(Basis basis, Tile a, Tile b) {
    if (a.equals(b)) {
      throw new ProgramException("'" + a.name + "' cannot merge with itself");
    }
    boolean inRow = basis == Basis.Z;
    List<Tile> tiles = a.along(basis) <= b.along(basis) ? List.of(a, b) : List.of(b, a);
    Tile first = tiles.get(0);
    Tile second = tiles.get(1);
    Basis across = Patch.other(basis);
    String pair = "'" + a.name + "' and '" + b.name + "'";
    if (a.along(across) != b.along(across) || a.distance(across) != b.distance(across)) {
      throw new ProgramException(
          (inRow
                  ? "a ZZ merge joins patches side by side, so %s need the same rows"
                  : "an XX merge joins one patch above another, so %s need the same columns")
              .formatted(pair));
    }
    int apart = second.along(basis) - first.along(basis);
    if (apart <= 2 * first.distance(basis)) {
      throw new ProgramException("there is no room for a seam between " + pair);
    }
    if (apart % PATTERN != 0) {
      throw new ProgramException(
          "the stabilisers of %s do not line up: they are %s sites apart, which is no multiple of %s"
              .formatted(pair, apart, PATTERN));
    }
    int length = apart / 2 + second.distance(basis);
    Size size = inRow ? new Size(length, a.size.height()) : new Size(a.size.width(), length);
    return new Tile("the merge of " + pair, size, first.offset);
  }

  /** Returns its offset in the direction of a merge. */
  int along(Basis merge) {
    return coordinate(offset, merge);
  }

  static int coordinate(Site site, Basis merge) {
    return merge == Basis.Z ? site.x() : site.y();
  }
}
