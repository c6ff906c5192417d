package lcd.model.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcd.model.ast.NativeGate;
import lcd.model.patch.Lattices;
import lcd.model.patch.Lattices.Size;
import lcd.model.patch.Patch;
import lcd.model.patch.Site;

/** A cycle of rounds in which each check's ancilla meets its data in a given order. */
public record OrderedSchedule(NativeGate gates, boolean resets, List<RoundPlan> cycle)
    implements Schedule {
  /** A detector can look two rounds back, and a phase's first round is special. */
  private static final int SETTLING = 3;

  public OrderedSchedule {
    cycle = List.copyOf(cycle);
  }

  @Override
  public boolean returns() {
    return cycle.stream().map(RoundPlan::step).reduce(Site.ORIGIN, Site::plus).equals(Site.ORIGIN);
  }

  /** Throws a {@link ScheduleException} unless a round measures a patch's stabilisers. */
  public static void check(Patch patch, RoundPlan plan) {
    OrderedRound.of(patch, plan);
  }

  @Override
  public Patch layOut(Size size) {
    return Lattices.rotated(size.width(), size.height());
  }

  @Override
  public Rounds on(Patch patch) {
    Map<RoundPlan, TrackedRound> laidOut = new HashMap<>();
    return new Rounds(patch, cycle.size(), SETTLING) {
      @Override
      TrackedRound round(int number, boolean first, boolean last) {
        RoundPlan plan = cycle.get(number % cycle.size());
        // The data is prepared in place, so round 0 never steps.
        return laidOut.computeIfAbsent(
            number == 0 ? plan.inPlace() : plan, absent -> OrderedRound.of(patch, absent));
      }
    };
  }
}
