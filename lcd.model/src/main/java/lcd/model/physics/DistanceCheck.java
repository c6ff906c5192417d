package lcd.model.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lcd.model.ast.Basis;
import lcd.model.ast.ProtocolKind;
import lcd.model.graph.Distance;
import lcd.model.lowering.Blueprint;
import lcd.model.lowering.Code;
import lcd.model.lowering.Place;
import lcd.model.lowering.Problem;
import lcd.model.lowering.ProtocolSource;
import lcd.model.patch.ErrorChains;
import lcd.model.patch.Site;
import lcd.model.pipeline.Compilation;
import lcd.model.schedule.Hook;
import lcd.model.schedule.Procedure;
import lcd.model.schedule.ProcedureCircuit;
import lcd.model.schedule.RoundPlan;
import lcd.model.schedule.Schedule;
import lcd.model.schedule.ScheduleException;
import lcd.model.schedule.TrackedRound;

/** Compares the circuit's distance with the patch's, and names the hook that lowers it. */
record DistanceCheck(Blueprint blueprint, ProtocolSource protocol, Procedure whole) {
  /** The most checks times rounds that are analysed to give the exact distance. */
  private static final int BUDGET = 40_000;

  /** A few rounds show whether the distance is lowered; how far can take more. */
  Optional<Problem> check(Procedure sample, Compilation compiled) {
    int found = distance(compiled);
    if (found >= promised(sample)) {
      return Optional.empty();
    }
    int affordable = Math.max(sample.rounds(), BUDGET / whole.patch().checks().size());
    int enough =
        whole.kind() == ProtocolKind.MEMORY ? sample.rounds() + promised(whole) : whole.rounds();
    Procedure longer = whole.withRounds(Math.min(whole.rounds(), Math.min(affordable, enough)));
    if (longer.rounds() > sample.rounds()) {
      found = distance(Compilation.of(blueprint.withNoise(ProcedureCircuit.of(longer, ""))));
    }
    boolean exact = longer.rounds() == Math.min(whole.rounds(), enough);
    String figure = "the circuit distance is " + (exact ? "" : "at most ") + found;
    return Optional.of(
        whole.kind() == ProtocolKind.MEMORY ? ofMemory(figure) : ofStability(found, longer));
  }

  private static int distance(Compilation compilation) {
    return compilation.distance().map(Distance::value).orElse(Integer.MAX_VALUE);
  }

  private static int promised(Procedure procedure) {
    return procedure.kind() == ProtocolKind.STABILITY
        ? procedure.rounds()
        : ErrorChains.shortest(procedure.patch(), procedure.basis(), List.of())
            .map(List::size)
            .orElse(0);
  }

  private Problem ofStability(int found, Procedure procedure) {
    String why =
        whole.schedule().resets() ? "" : ": without reset, one misread result spoils two rounds";
    return Problem.at(
        Place.of(protocol.scheduleClause()),
        Code.REDUCED_DISTANCE,
        "the circuit distance over " + procedure.rounds() + " rounds is only " + found + why);
  }

  private Problem ofMemory(String figure) {
    String message = figure + ", below the patch's " + promised(whole);
    Optional<Hook> hook = Hook.harmful(whole.patch(), whole.schedule(), whole.basis());
    if (hook.isEmpty()) {
      return Problem.at(Place.of(protocol.scheduleClause()), Code.REDUCED_DISTANCE, message);
    }
    int round = protocol.schedule().spelledAt(hook.get().round());
    return protocol
        .schedule()
        .problem(
            round,
            Code.REDUCED_DISTANCE,
            message + ", because of a hook: " + hook.get() + ", along a logical operator",
            mended(whole.schedule().cycle().get(round)).map(RoundPlan::toString).stream()
                .toArray(String[]::new));
  }

  /** Tries to turn the hooks, by swapping the middle gates of either order or both. */
  private Optional<RoundPlan> mended(RoundPlan plan) {
    if (plan.x().size() != 4) {
      return Optional.empty();
    }
    return Stream.of(
            new RoundPlan(turned(plan.x()), turned(plan.z()), plan.step(), plan.cleaned()),
            new RoundPlan(turned(plan.x()), plan.z(), plan.step(), plan.cleaned()),
            new RoundPlan(plan.x(), turned(plan.z()), plan.step(), plan.cleaned()))
        .filter(this::isSound)
        .findFirst();
  }

  private boolean isSound(RoundPlan plan) {
    Schedule alone =
        new Schedule(whole.schedule().gates(), whole.schedule().resets(), List.of(plan));
    try {
      TrackedRound.of(whole.patch(), plan, alone.resets());
    } catch (ScheduleException unsuitable) {
      return false;
    }
    return Arrays.stream(Basis.values())
        .allMatch(basis -> Hook.harmful(whole.patch(), alone, basis).isEmpty());
  }

  private static List<Site> turned(List<Site> order) {
    List<Site> turned = new ArrayList<>(order);
    Collections.swap(turned, 1, 2);
    return turned;
  }
}
