package lcd.model.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcd.model.ast.Basis;
import lcd.model.patch.Patch;
import lcd.model.patch.Patch.Check;
import lcd.model.patch.Site;
import lcd.model.schedule.ScheduleException.Kind;

/**
 * One round on one patch, as preparations, layers of CX gates and measurements. Sites are those of
 * the patch after the round's step, so the data arrives at {@code site - step}.
 *
 * <p>A step costs no extra layer. An ancilla's first gate, with the data qubit in the direction of
 * the step, leaves a state that is symmetric in the two. So the gate can be turned round, starting
 * with the data on the ancilla's site and a fresh qubit on the data's. Data with no such ancilla is
 * teleported: copied in the same layer, and measured on its old site.
 */
final class RoundGates {
  record Cx(Site control, Site target) {}

  record Readout(Site site, Basis basis) {}

  private final RoundPlan plan;
  private final Map<Site, Check> checkAt = new HashMap<>();
  private final Map<Site, Basis> prepared = new LinkedHashMap<>();
  private final List<Map<Site, Cx>> layers = new ArrayList<>();
  private final List<Readout> readouts = new ArrayList<>();

  RoundGates(Patch patch, RoundPlan plan) {
    this.plan = plan;
    plan.x().forEach(unused -> layers.add(new LinkedHashMap<>()));
    for (Check check : patch.checks()) {
      checkAt.put(check.ancilla(), check);
      readouts.add(new Readout(check.ancilla(), check.basis()));
      addGates(check);
    }
    if (plan.steps()) {
      Set<Site> data = patch.data();
      data.forEach(site -> teleportUnlessCarried(site, data));
    }
  }

  RoundPlan plan() {
    return plan;
  }

  /** Returns the qubits that start the round in a known state, and the basis of each. */
  Map<Site, Basis> prepared() {
    return prepared;
  }

  /** Returns each layer as a map from both qubits of a gate to the gate. */
  List<Map<Site, Cx>> layers() {
    return layers;
  }

  /** Returns the measurements: one for each check, in the patch's order, then the teleports'. */
  List<Readout> readouts() {
    return readouts;
  }

  /** Names the qubit at a site for a message. */
  String describe(Site site) {
    return checkAt.containsKey(site) ? checkAt.get(site).toString() : "the qubit at " + site;
  }

  private void addGates(Check check) {
    Site ancilla = check.ancilla();
    List<Site> order = plan.order(check.basis());
    Set<Site> waiting = new HashSet<>(check.support());
    Site fresh = ancilla;
    for (int layer = 0; layer < order.size(); layer++) {
      Site data = ancilla.plus(order.get(layer));
      if (!waiting.remove(data)) {
        continue;
      }
      boolean carries = plan.steps() && order.get(layer).equals(plan.step());
      if (carries && layer > 0) {
        throw badStep(check.basis(), "the " + check.basis() + " order must begin with it");
      }
      fresh = carries ? data : fresh;
      boolean ancillaControls = (check.basis() == Basis.X) != carries;
      add(layer, check.basis(), ancillaControls ? new Cx(ancilla, data) : new Cx(data, ancilla));
    }
    prepared.put(fresh, check.basis());
    for (Site missed : check.support()) {
      if (waiting.contains(missed)) {
        throw new ScheduleException(
            Kind.INCOMPLETE_ORDER,
            check.basis(),
            -1,
            "the %s order lacks %s, which %s needs to reach %s"
                .formatted(check.basis(), missed.minus(ancilla).asDirection(), check, missed));
      }
    }
  }

  private void teleportUnlessCarried(Site site, Set<Site> data) {
    if (prepared.containsKey(site)) {
      return;
    }
    Site old = site.minus(plan.step());
    if (data.contains(old) || checkAt.containsKey(old)) {
      throw badStep(Basis.X, "the patch would move onto its own qubit at " + site);
    }
    prepared.put(site, Basis.X);
    add(0, Basis.X, new Cx(site, old));
    readouts.add(new Readout(old, Basis.Z));
  }

  private void add(int layer, Basis basis, Cx gate) {
    for (Site site : List.of(gate.control(), gate.target())) {
      Cx rival = layers.get(layer).put(site, gate);
      if (rival != null) {
        throw new ScheduleException(
            Kind.GATE_CLASH,
            basis,
            layer,
            "the qubit at %s has two gates in layer %s: with %s and with %s"
                .formatted(
                    site,
                    layer + 1,
                    describe(partner(rival, site)),
                    describe(partner(gate, site))));
      }
    }
  }

  private static Site partner(Cx gate, Site site) {
    return gate.control().equals(site) ? gate.target() : gate.control();
  }

  private ScheduleException badStep(Basis basis, String why) {
    return new ScheduleException(
        Kind.BAD_STEP, basis, -1, "cannot step " + plan.step().asDirection() + ": " + why);
  }
}
