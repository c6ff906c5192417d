package lcd.model.schedule;

import java.util.List;
import lcd.model.ast.NativeGate;
import lcd.model.patch.Site;

/** A cycle of rounds, the two-qubit gate that they use, and whether they reset their ancillas. */
public record Schedule(NativeGate gates, boolean resets, List<RoundPlan> cycle) {
  public Schedule {
    cycle = List.copyOf(cycle);
  }

  /** Whether the patch ends each cycle where it began, so that the circuit repeats. */
  public boolean returns() {
    return cycle.stream().map(RoundPlan::step).reduce(Site.ORIGIN, Site::plus).equals(Site.ORIGIN);
  }
}
