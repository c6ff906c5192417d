package lcd.model.patch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import lcd.model.ast.Basis;

/**
 * A CSS code laid out on the chip. Checks that anticommute are gauge checks: only products of them
 * keep their values.
 */
public record Patch(List<Check> checks, List<Logical> logicals) {
  /**
   * A stabiliser, and the ancilla that measures it. A {@link Lattices#hexagonal} patch has no fixed
   * ancillas, and gives the centre of each plaquette instead.
   */
  public record Check(Basis basis, Site ancilla, List<Site> support) {
    public Check {
      support = List.copyOf(support);
    }

    @Override
    public String toString() {
      return "the " + basis + " stabiliser at " + ancilla;
    }
  }

  /** A logical operator. */
  public record Logical(Basis basis, List<Site> support) {
    public Logical {
      support = List.copyOf(support);
    }
  }

  public Patch {
    checks = List.copyOf(checks);
    logicals = List.copyOf(logicals);
  }

  /** Returns the basis that anticommutes with this one. */
  public static Basis other(Basis basis) {
    return basis == Basis.X ? Basis.Z : Basis.X;
  }

  /** Returns several patches side by side as one. */
  public static Patch union(List<Patch> parts) {
    return new Patch(
        parts.stream().flatMap(part -> part.checks.stream()).toList(),
        parts.stream().flatMap(part -> part.logicals.stream()).toList());
  }

  public Patch shifted(Site offset) {
    return new Patch(
        checks.stream()
            .map(c -> new Check(c.basis, c.ancilla.plus(offset), shifted(c.support, offset)))
            .toList(),
        logicals.stream().map(l -> new Logical(l.basis, shifted(l.support, offset))).toList());
  }

  private static List<Site> shifted(List<Site> sites, Site offset) {
    return sites.stream().map(offset::plus).toList();
  }

  /** Returns, for each check, the indices of the checks that it anticommutes with. */
  public List<SortedSet<Integer>> rivals() {
    Map<Site, List<Integer>> checksOn = new HashMap<>();
    List<SortedSet<Integer>> rivals = new ArrayList<>();
    for (int check = 0; check < checks.size(); check++) {
      rivals.add(new TreeSet<>());
      for (Site site : checks.get(check).support) {
        List<Integer> sharing = checksOn.computeIfAbsent(site, absent -> new ArrayList<>());
        for (int other : sharing) {
          if (checks.get(other).basis != checks.get(check).basis) {
            Gf2.toggle(rivals.get(check), other);
            Gf2.toggle(rivals.get(other), check);
          }
        }
        sharing.add(check);
      }
    }
    return rivals;
  }

  /** Returns the data qubits, row by row. */
  public SortedSet<Site> data() {
    SortedSet<Site> data = new TreeSet<>();
    checks.forEach(check -> data.addAll(check.support()));
    logicals.forEach(logical -> data.addAll(logical.support()));
    return data;
  }

  public List<Check> checks(Basis basis) {
    return checks.stream().filter(check -> check.basis() == basis).toList();
  }

  public List<Logical> logicals(Basis basis) {
    return logicals.stream().filter(logical -> logical.basis() == basis).toList();
  }
}
