package lcd.model.schedule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcd.model.ast.Basis;
import lcd.model.patch.Patch;
import lcd.model.patch.Patch.Check;
import lcd.model.patch.Patch.Logical;
import lcd.model.patch.Site;
import lcd.model.schedule.GateLayer.Cx;
import lcd.model.schedule.RoundGates.Readout;
import lcd.model.schedule.ScheduleException.Kind;
import lcd.model.schedule.TrackedRound.Flow;

/**
 * Lays a round's gate orders out on a patch, and verifies that they measure its stabilisers.
 *
 * <p>A step costs no extra layer. An ancilla's first gate, with the data qubit in the direction of
 * the step, leaves a state that is symmetric in the two. So the gate can be turned round, starting
 * with the data on the ancilla's site and a fresh qubit on the data's. Data with no such ancilla is
 * teleported: copied in the same layer, and measured on its old site. A step in the last layer is
 * the same backwards in time.
 */
final class OrderedRound {
  private final Patch patch;
  private final RoundPlan plan;

  /** From a qubit's own site to where it has its gates: back a step, if that is still to come. */
  private final Site lag;

  private final Map<Site, Check> checkAt = new HashMap<>();
  private final Map<Site, Basis> prepared = new HashMap<>();
  private final List<GateLayer> layers = new ArrayList<>();
  private final List<Readout> readouts = new ArrayList<>();

  /** The data that changes places with an ancilla, and the basis of that ancilla. */
  private final Map<Site, Basis> carriers = new HashMap<>();

  private OrderedRound(Patch patch, RoundPlan plan) {
    this.patch = patch;
    this.plan = plan;
    lag = plan.stepsLast() ? Site.ORIGIN.minus(plan.step()) : Site.ORIGIN;
    plan.x().forEach(unused -> layers.add(new GateLayer()));
    patch.checks().forEach(this::addGates);
    if (plan.steps()) {
      Set<Site> data = patch.data();
      data.stream().filter(at -> !carriers.containsKey(at)).forEach(at -> teleport(at, data));
    }
  }

  /** Returns the round, or throws a {@link ScheduleException}. */
  static TrackedRound of(Patch patch, RoundPlan plan) {
    OrderedRound round = new OrderedRound(patch, plan);
    RoundGates gates =
        new RoundGates(round.prepared, round.layers, round.readouts, plan.step(), plan.cleaned());
    TrackedRound tracked = new TrackedRound(patch, gates, round::ending);
    round.verify(tracked);
    return tracked;
  }

  private void addGates(Check check) {
    Basis basis = check.basis();
    checkAt.put(check.ancilla(), check);
    List<Site> order = plan.order(basis);
    Set<Site> waiting = new HashSet<>(check.support());
    Site ancilla = check.ancilla().plus(lag);
    Site swapped = ancilla;
    for (int layer = 0; layer < order.size(); layer++) {
      Site home = check.ancilla().plus(order.get(layer));
      if (!waiting.remove(home)) {
        continue;
      }
      Site data = home.plus(lag);
      boolean carries = plan.steps() && order.get(layer).equals(plan.carryingDirection());
      if (carries) {
        requireStepLayer(layer, basis);
        carriers.put(home, basis);
        swapped = data;
      }
      boolean ancillaControls = (basis == Basis.X) != carries;
      add(layer, basis, ancillaControls ? new Cx(ancilla, data) : new Cx(data, ancilla));
    }
    prepared.put(plan.stepsLast() ? ancilla : swapped, basis);
    readouts.add(new Readout(plan.stepsLast() ? swapped : ancilla, basis, readouts.size()));
    for (Site missed : check.support()) {
      if (waiting.contains(missed)) {
        throw new ScheduleException(
            Kind.INCOMPLETE_ORDER,
            basis,
            -1,
            "the %s order lacks %s, which %s needs to reach %s"
                .formatted(basis, missed.minus(check.ancilla()).asDirection(), check, missed));
      }
    }
  }

  private int stepLayer() {
    return plan.stepsLast() ? layers.size() - 1 : 0;
  }

  private void requireStepLayer(int layer, Basis basis) {
    if (layer != stepLayer()) {
      String need =
          plan.stepsLast() ? "end with " + plan.carryingDirection().asDirection() : "begin with it";
      throw badStep(basis, "the " + basis + " order must " + need);
    }
  }

  private void teleport(Site site, Set<Site> data) {
    Site spare = site.minus(plan.carryingDirection());
    if (data.contains(spare) || checkAt.containsKey(spare)) {
      Site taken = plan.stepsLast() ? spare : site;
      throw badStep(Basis.X, "the patch would move onto its own qubit at " + taken);
    }
    Site old = site.minus(plan.step());
    prepared.put(site, Basis.X);
    add(stepLayer(), Basis.X, new Cx(site, old));
    readouts.add(Readout.ofTeleport(old, Basis.Z));
  }

  private void add(int layer, Basis basis, Cx gate) {
    for (Site site : List.of(gate.control(), gate.target())) {
      Optional<Cx> rival = layers.get(layer).gateAt(site);
      if (rival.isPresent()) {
        throw new ScheduleException(
            Kind.GATE_CLASH,
            basis,
            layer,
            "the qubit at %s has two gates in layer %s: with %s and with %s"
                .formatted(
                    site.minus(lag),
                    layer + 1,
                    describe(rival.get().partnerOf(site).minus(lag)),
                    describe(gate.partnerOf(site).minus(lag))));
      }
    }
    layers.get(layer).add(gate);
  }

  /** A gate that is turned round in the last layer copies data onto the measured qubit too. */
  private Collection<Site> ending(Basis basis, List<Site> support) {
    List<Site> ending = new ArrayList<>(support);
    if (plan.stepsLast()) {
      support.stream().filter(at -> carriers.get(at) == basis).map(lag::plus).forEach(ending::add);
    }
    return ending;
  }

  private void verify(TrackedRound tracked) {
    List<Check> checks = patch.checks();
    for (int i = 0; i < checks.size(); i++) {
      verify(tracked.measured(i).orElseThrow(), checks.get(i));
    }
    for (int i = 0; i < checks.size(); i++) {
      verify(tracked.carried(i), checks.get(i));
    }
    for (Logical logical : patch.logicals()) {
      if (!arrivesAs(tracked.carried(logical), logical.support())) {
        throw new ScheduleException(
            Kind.LOST_LOGICAL,
            logical.basis(),
            -1,
            "this round randomises logical " + logical.basis());
      }
    }
  }

  private void verify(Flow flow, Check check) {
    if (!arrivesAs(flow, check.support())) {
      throw new ScheduleException(
          Kind.NON_COMMUTING,
          check.basis(),
          -1,
          flow.random().isEmpty()
              ? "these orders do not measure " + check
              : ("these orders do not measure commuting stabilisers: %s and %s take turns to be first"
                      + " on the qubits that they share, so both results are random")
                  .formatted(check, describe(ancillaBehind(flow.random().get(0)))));
    }
  }

  private static boolean arrivesAs(Flow flow, List<Site> expected) {
    return flow.random().isEmpty() && Set.copyOf(flow.before()).equals(Set.copyOf(expected));
  }

  /** In a step in the first layer, the fresh qubit of an ancilla is mostly on the data's site. */
  private Site ancillaBehind(Site fresh) {
    Site home = fresh.minus(lag);
    return checkAt.containsKey(home) ? home : home.minus(plan.step());
  }

  private String describe(Site site) {
    return checkAt.containsKey(site) ? checkAt.get(site).toString() : "the qubit at " + site;
  }

  private ScheduleException badStep(Basis basis, String why) {
    return new ScheduleException(
        Kind.BAD_STEP, basis, -1, "cannot step " + plan.step().asDirection() + ": " + why);
  }
}
