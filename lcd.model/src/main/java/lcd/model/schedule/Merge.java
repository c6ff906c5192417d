package lcd.model.schedule;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lcd.model.ast.Basis;
import lcd.model.patch.Patch;
import lcd.model.patch.Patch.Check;
import lcd.model.patch.Site;

/**
 * Two tiles joined into one, which measures the product of their logical operators of a basis.
 *
 * @param number its index among the program's merges
 * @param patch the checks of the joined tile
 * @param seam the data between the two, which is prepared and later measured in the other basis
 */
record Merge(int number, Basis basis, Tile a, Tile b, Patch patch, Set<Site> seam) {
  static Merge of(int number, Basis basis, Tile a, Tile b, Tile joined, Schedule schedule) {
    Patch patch = joined.laidOut(schedule);
    Set<Site> seam = new HashSet<>(patch.data());
    seam.removeAll(a.laidOut(schedule).data());
    seam.removeAll(b.laidOut(schedule).data());
    return new Merge(number, basis, a, b, patch, seam);
  }

  boolean joins(Tile tile) {
    return a.equals(tile) || b.equals(tile);
  }

  /**
   * Returns the indices, in a patch that holds the merge, of the checks between the two operators.
   */
  List<Integer> outcomeIn(Patch whole) {
    Set<Check> own = new HashSet<>(patch.checks(basis));
    int end = Math.max(a.along(basis), b.along(basis));
    return IntStream.range(0, whole.checks().size())
        .filter(index -> own.contains(whole.checks().get(index)))
        .filter(index -> Tile.coordinate(whole.checks().get(index).ancilla(), basis) <= end)
        .boxed()
        .toList();
  }

  /** Spells it as a file does. */
  @Override
  public String toString() {
    return "merge %s%s %s, %s".formatted(basis, basis, a.name(), b.name());
  }
}
