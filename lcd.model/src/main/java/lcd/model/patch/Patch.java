package lcd.model.patch;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import lcd.model.ast.Basis;

/** A CSS code laid out on the chip. */
public record Patch(List<Check> checks, List<Logical> logicals) {
  /** A stabiliser, and the ancilla that measures it. */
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
