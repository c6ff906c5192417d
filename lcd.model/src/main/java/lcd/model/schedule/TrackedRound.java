package lcd.model.schedule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import lcd.model.ast.Basis;
import lcd.model.patch.Patch;
import lcd.model.patch.Patch.Check;
import lcd.model.patch.Patch.Logical;
import lcd.model.patch.Site;
import lcd.model.schedule.RoundGates.Cx;
import lcd.model.schedule.RoundGates.Readout;
import lcd.model.schedule.ScheduleException.Kind;

/**
 * What a round does to a patch's operators, found by carrying each one backwards through the gates.
 * An operator that arrives at a qubit prepared in the other basis is random, unless measurements
 * that are random in the same way cancel that. The work for an operator is linear in its weight.
 */
public final class TrackedRound {
  /**
   * The measurements whose parity tells one sign from another.
   *
   * @param now indices into this round's measurements
   * @param earlier checks whose last result counts too, because their ancillas were not reset
   */
  record Parity(List<Integer> now, List<Integer> earlier) {}

  /** An operator as the round begins, which equals the tracked one times some measurements. */
  private record Flow(Basis basis, Set<Site> support, SortedSet<Integer> readouts) {
    void multiplyBy(Flow other) {
      other.support.forEach(site -> toggle(support, site));
      other.readouts.forEach(readout -> toggle(readouts, readout));
    }
  }

  private final RoundGates gates;
  private final Map<Site, Integer> unresetChecks = new HashMap<>();
  private final Map<Site, Flow> randomAt = new HashMap<>();
  private final List<Parity> measured = new ArrayList<>();
  private final List<Parity> carried = new ArrayList<>();
  private final Map<Logical, Parity> carriedLogicals = new HashMap<>();

  private TrackedRound(Patch patch, RoundPlan plan, boolean resets) {
    gates = new RoundGates(patch, plan);
    List<Check> checks = patch.checks();
    for (int i = 0; !resets && i < checks.size(); i++) {
      unresetChecks.put(checks.get(i).ancilla(), i);
    }
    for (int i = checks.size(); i < gates.readouts().size(); i++) {
      Flow flow = flowOfReadout(i);
      cancelRandomness(flow).ifPresent(site -> randomAt.put(site, flow));
    }
    for (int i = 0; i < checks.size(); i++) {
      measured.add(resolve(flowOfReadout(i), checks.get(i)));
    }
    for (Check check : checks) {
      carried.add(resolve(pullBack(check.basis(), check.support()), check));
    }
    for (Logical logical : patch.logicals()) {
      carriedLogicals.put(logical, resolve(logical));
    }
  }

  /** Lays the round out on the patch, or throws a {@link ScheduleException}. */
  public static TrackedRound of(Patch patch, RoundPlan plan, boolean resets) {
    return new TrackedRound(patch, plan, resets);
  }

  RoundGates gates() {
    return gates;
  }

  /** Returns the measurements that give a check's value as the round began. */
  Parity measured(int check) {
    return measured.get(check);
  }

  /** Returns the measurements by which the round changes a check's value. */
  Parity carried(int check) {
    return carried.get(check);
  }

  Parity carried(Logical logical) {
    return carriedLogicals.get(logical);
  }

  /** Adds an element to a set over GF(2). */
  static <T> void toggle(Set<T> set, T element) {
    if (!set.remove(element)) {
      set.add(element);
    }
  }

  private Flow flowOfReadout(int index) {
    Readout readout = gates.readouts().get(index);
    Flow flow = pullBack(readout.basis(), List.of(readout.site()));
    flow.readouts().add(index);
    return flow;
  }

  private Flow pullBack(Basis basis, Collection<Site> sites) {
    Set<Site> support = new HashSet<>(sites);
    for (int layer = gates.layers().size() - 1; layer >= 0; layer--) {
      for (Site site : List.copyOf(support)) {
        Cx gate = gates.layers().get(layer).get(site);
        if (gate != null && site.equals(basis == Basis.X ? gate.control() : gate.target())) {
          toggle(support, basis == Basis.X ? gate.target() : gate.control());
        }
      }
    }
    return new Flow(basis, support, new TreeSet<>());
  }

  /** Eliminates what it can, and returns a qubit whose preparation still randomises the flow. */
  private Optional<Site> cancelRandomness(Flow flow) {
    SortedSet<Site> random = randomSites(flow);
    while (!random.isEmpty() && randomAt.containsKey(random.first())) {
      Flow pivot = randomAt.get(random.first());
      flow.multiplyBy(pivot);
      randomSites(pivot).forEach(site -> toggle(random, site));
    }
    return random.stream().findFirst();
  }

  private SortedSet<Site> randomSites(Flow flow) {
    Basis other = Patch.other(flow.basis());
    return flow.support().stream()
        .filter(site -> gates.prepared().get(site) == other)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Parity resolve(Flow flow, Check check) {
    Optional<Site> random = cancelRandomness(flow);
    if (random.isEmpty() && arrivesAs(flow, check.support())) {
      return parity(flow);
    }
    throw new ScheduleException(
        Kind.NON_COMMUTING,
        check.basis(),
        -1,
        random.isEmpty()
            ? "these orders do not measure " + check
            : ("these orders do not measure commuting stabilisers: %s and %s take turns to be first"
                    + " on the qubits that they share, so both results are random")
                .formatted(check, gates.describe(ancillaBehind(random.get()))));
  }

  private Parity resolve(Logical logical) {
    Flow flow = pullBack(logical.basis(), logical.support());
    if (cancelRandomness(flow).isEmpty() && arrivesAs(flow, logical.support())) {
      return parity(flow);
    }
    throw new ScheduleException(
        Kind.LOST_LOGICAL, logical.basis(), -1, "this round randomises logical " + logical.basis());
  }

  /** In a step, the fresh qubit of an ancilla is mostly on the data's new site. */
  private Site ancillaBehind(Site fresh) {
    boolean isAncilla = gates.readouts().stream().anyMatch(r -> r.site().equals(fresh));
    return isAncilla ? fresh : fresh.minus(gates.plan().step());
  }

  private boolean arrivesAs(Flow flow, List<Site> expected) {
    Set<Site> onData = new HashSet<>();
    for (Site site : flow.support()) {
      if (!gates.prepared().containsKey(site)) {
        onData.add(site.plus(gates.plan().step()));
      }
    }
    return onData.equals(new HashSet<>(expected));
  }

  private Parity parity(Flow flow) {
    return new Parity(
        List.copyOf(flow.readouts()),
        flow.support().stream()
            .filter(unresetChecks::containsKey)
            .map(unresetChecks::get)
            .toList());
  }
}
