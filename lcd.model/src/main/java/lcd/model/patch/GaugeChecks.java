package lcd.model.patch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lcd.model.ast.Basis;
import lcd.model.patch.Patch.Check;
import lcd.model.patch.Patch.Logical;

/**
 * Fits a hexagonal patch to a chip with dead parts. Each check falls into the pieces that live
 * couplers hold together. Pieces that anticommute are gauge checks, and their products around a
 * hole are still stabilisers.
 *
 * <p>A piece is a path, and only its two ends can anticommute with anything. So each gauge check
 * ties at most two others together, and the products are the connected sets of those ties.
 */
public final class GaugeChecks {
  private GaugeChecks() {}

  /** Returns what is left of a hexagonal patch, or nothing if the dead parts cut it in two. */
  public static Optional<Patch> around(DeadParts dead, Patch whole) {
    List<Check> pieces =
        whole.checks().stream().flatMap(check -> piecesOf(check, dead).stream()).toList();
    List<Logical> logicals = new ArrayList<>();
    for (Logical logical : whole.logicals()) {
      Optional<Logical> detour = detour(logical.basis(), whole, pieces);
      if (detour.isEmpty()) {
        return Optional.empty();
      }
      logicals.add(detour.get());
    }
    Patch patch = new Patch(pieces, logicals);
    return Optional.of(withoutUseless(Basis.Z, withoutUseless(Basis.X, patch)));
  }

  private static List<Check> piecesOf(Check check, DeadParts dead) {
    NavigableSet<Site> left = new TreeSet<>(check.support());
    left.removeAll(dead.qubits());
    List<Check> pieces = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Site> piece = new ArrayList<>(List.of(left.first()));
      left.remove(piece.get(0));
      for (int next = 0; next < piece.size(); next++) {
        Site from = piece.get(next);
        List<Site> joined = left.stream().filter(site -> dead.allowsGate(from, site)).toList();
        piece.addAll(joined);
        joined.forEach(left::remove);
      }
      pieces.add(new Check(check.basis(), check.ancilla(), piece.stream().sorted().toList()));
    }
    return pieces;
  }

  /**
   * Drops the gauge checks of one basis that are in no stabiliser, because their ties lead off the
   * patch. Measuring them would tell nothing, and would randomise their rivals.
   */
  private static Patch withoutUseless(Basis basis, Patch patch) {
    List<SortedSet<Integer>> rivals = patch.rivals();
    Deque<Integer> pending = new ArrayDeque<>();
    for (int check = 0; check < rivals.size(); check++) {
      if (patch.checks().get(check).basis() != basis && rivals.get(check).size() == 1) {
        pending.add(rivals.get(check).first());
      }
    }
    BitSet useless = new BitSet();
    while (!pending.isEmpty()) {
      int check = pending.remove();
      if (!useless.get(check)) {
        useless.set(check);
        rivals.get(check).forEach(rival -> pending.addAll(rivals.get(rival)));
      }
    }
    return new Patch(
        IntStream.range(0, rivals.size())
            .filter(check -> !useless.get(check))
            .mapToObj(patch.checks()::get)
            .toList(),
        patch.logicals());
  }

  /**
   * Finds a logical operator that commutes with every piece: a shortest chain of qubits from one
   * side to the opposite one, which enters and leaves each piece of the other basis that it meets.
   */
  private static Optional<Logical> detour(Basis basis, Patch whole, List<Check> pieces) {
    Map<Site, List<Check>> piecesOn = new HashMap<>();
    for (Check piece : pieces) {
      for (Site site : piece.basis() == basis ? List.<Site>of() : piece.support()) {
        piecesOn.computeIfAbsent(site, absent -> new ArrayList<>()).add(piece);
      }
    }
    // The side where the chain starts is the one that the other logical operator runs along.
    List<Site> start = whole.logicals(Patch.other(basis)).get(0).support();
    Set<Site> startSet = Set.copyOf(start);
    Set<Check> reached = new HashSet<>();
    Deque<List<Site>> pending = new ArrayDeque<>();
    start.stream().filter(piecesOn::containsKey).forEach(site -> pending.add(List.of(site)));
    while (!pending.isEmpty()) {
      List<Site> chain = pending.remove();
      Site end = chain.get(chain.size() - 1);
      if (piecesOn.get(end).size() == 1 && !startSet.contains(end)) {
        return Optional.of(new Logical(basis, chain));
      }
      for (Check piece : piecesOn.get(end)) {
        if (reached.add(piece)) {
          piece.support().stream()
              .filter(site -> !site.equals(end))
              .forEach(site -> pending.add(extended(chain, site)));
        }
      }
    }
    return Optional.empty();
  }

  private static List<Site> extended(List<Site> chain, Site site) {
    List<Site> longer = new ArrayList<>(chain);
    longer.add(site);
    return longer;
  }
}
