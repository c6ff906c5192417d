package lcd.model.schedule;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lcd.model.ast.Basis;
import lcd.model.patch.Gf2;

/**
 * Finds the observables of a program, by simulating it on its logical qubits. A flow is a product
 * of logical operators whose value is known. It begins at a preparation or a merge, and is an
 * observable once all its patches have been measured.
 */
final class LogicalFlows {
  /** A patch's logical operator during a phase. */
  record Held(int phase, String patch) {}

  /** A product of logical operators of one basis, with all that its value has depended on. */
  static final class Flow {
    final Basis basis;
    final Set<Held> history = new HashSet<>();

    /** The merges whose outcomes count, by their numbers. */
    final Set<Integer> merges = new HashSet<>();

    private final Set<String> patches = new HashSet<>();

    private Flow(Basis basis, List<String> patches) {
      this.basis = basis;
      this.patches.addAll(patches);
    }

    private void multiplyBy(Flow other) {
      Gf2.add(patches, other.patches);
      Gf2.add(history, other.history);
      Gf2.add(merges, other.merges);
    }
  }

  private final List<Flow> flows = new ArrayList<>();

  void prepare(String patch, Basis basis) {
    flows.add(new Flow(basis, List.of(patch)));
  }

  void merge(int number, String a, String b, Basis basis) {
    randomise(flow -> flow.basis != basis && flow.patches.contains(a) != flow.patches.contains(b));
    Flow outcome = new Flow(basis, List.of(a, b));
    outcome.merges.add(number);
    flows.add(outcome);
  }

  void idle(int phase) {
    flows.forEach(flow -> flow.patches.forEach(patch -> flow.history.add(new Held(phase, patch))));
  }

  void measure(String patch, Basis basis) {
    randomise(flow -> flow.basis != basis && flow.patches.contains(patch));
    flows.forEach(flow -> flow.patches.remove(patch));
  }

  /** Returns the flows in the order in which they began. */
  List<Flow> all() {
    return List.copyOf(flows);
  }

  /**
   * Of the flows that a measurement anticommutes with, only even products survive. The latest is
   * given up, so that the earlier ones keep the preparations that they began with.
   */
  private void randomise(Predicate<Flow> anticommutes) {
    List<Flow> hit = flows.stream().filter(anticommutes).toList();
    if (!hit.isEmpty()) {
      Flow latest = hit.get(hit.size() - 1);
      flows.remove(latest);
      hit.subList(0, hit.size() - 1).forEach(flow -> flow.multiplyBy(latest));
    }
  }
}
