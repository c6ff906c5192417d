package lcd.model.schedule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import lcd.model.ast.Basis;
import lcd.model.patch.Gf2;
import lcd.model.patch.Patch;
import lcd.model.patch.Patch.Check;
import lcd.model.patch.Patch.Logical;
import lcd.model.patch.Site;
import lcd.model.schedule.RoundGates.Readout;

/**
 * What a round does to a patch's operators, found by carrying each one backwards through the gates.
 * An operator that arrives at a qubit prepared in the other basis is random, unless teleports that
 * are random in the same way cancel that. The work for an operator is linear in its weight.
 */
final class TrackedRound {
  /**
   * An operator's way through the round. Its sign at the end is its sign at the start, times some
   * results.
   *
   * @param before the data that it acts on at the start, by the patch's own sites
   * @param after the same at the end
   * @param readouts those results, as indices into the round's measurements
   * @param fresh the prepared qubits that it relies on; without a reset their last results count
   * @param random the prepared qubits that randomise it
   */
  record Flow(
      List<Site> before,
      List<Site> after,
      List<Integer> readouts,
      List<Site> fresh,
      List<Site> random) {}

  /** Says where an operator of the patch stands just before the round's measurements. */
  interface Endings {
    Collection<Site> of(Basis basis, List<Site> support);
  }

  /** An operator as the round begins, which equals the tracked one times some measurements. */
  private record Origin(Basis basis, Set<Site> support, SortedSet<Integer> readouts) {}

  private final RoundGates gates;
  private final Endings endings;
  private final Map<Site, Integer> readoutAt = new HashMap<>();
  private final Map<Site, Origin> teleportRandomAt = new HashMap<>();
  private final Map<Integer, Flow> measured = new HashMap<>();
  private final List<Flow> carried = new ArrayList<>();
  private final Map<Logical, Flow> carriedLogicals = new HashMap<>();
  private final SortedMap<Site, List<Integer>> disturbed = new TreeMap<>();

  TrackedRound(Patch patch, RoundGates gates, Endings endings) {
    this.gates = gates;
    this.endings = endings;
    gates.readouts().forEach(readout -> readoutAt.put(readout.site(), readoutAt.size()));
    for (Readout readout : gates.readouts()) {
      if (!readout.isOfCheck()) {
        Origin origin = originOf(readout.basis(), List.of(readout.site()));
        randomSites(origin).stream().findFirst().ifPresent(at -> teleportRandomAt.put(at, origin));
      }
    }
    for (Readout readout : gates.readouts()) {
      if (readout.isOfCheck()) {
        measured.put(readout.check(), flow(readout.basis(), List.of(readout.site())));
      }
    }
    patch.checks().forEach(this::carry);
  }

  RoundGates gates() {
    return gates;
  }

  /** Returns the flow that ends in a check's measurement, if this round measures the check. */
  Optional<Flow> measured(int check) {
    return Optional.ofNullable(measured.get(check));
  }

  Flow carried(int check) {
    return carried.get(check);
  }

  Flow carried(Logical logical) {
    return carriedLogicals.computeIfAbsent(
        logical, absent -> flow(logical.basis(), endings.of(logical.basis(), logical.support())));
  }

  /** Returns, for each gauge check that is measured, the checks that it anticommutes with. */
  Collection<List<Integer>> disturbances() {
    return disturbed.values();
  }

  private void carry(Check check) {
    Collection<Site> ending = endings.of(check.basis(), check.support());
    for (Site site : ending) {
      if (isMeasuredIn(Patch.other(check.basis()), site)) {
        disturbed.computeIfAbsent(site, absent -> new ArrayList<>()).add(carried.size());
      }
    }
    carried.add(flow(check.basis(), ending));
  }

  private Flow flow(Basis basis, Collection<Site> ending) {
    Origin origin = originOf(basis, ending);
    List<Site> before = new ArrayList<>();
    List<Site> fresh = new ArrayList<>();
    for (Site site : origin.support()) {
      if (!gates.prepared().containsKey(site)) {
        before.add(site.plus(gates.step()));
      } else if (gates.prepared().get(site) == basis) {
        fresh.add(site);
      }
    }
    return new Flow(
        before,
        ending.stream().filter(site -> !readoutAt.containsKey(site)).toList(),
        List.copyOf(origin.readouts()),
        fresh,
        List.copyOf(randomSites(origin)));
  }

  /** Pulls an operator back to the start of the round, and cancels what randomness it can. */
  private Origin originOf(Basis basis, Collection<Site> ending) {
    Origin origin = new Origin(basis, new HashSet<>(ending), new TreeSet<>());
    ending.stream()
        .filter(site -> isMeasuredIn(basis, site))
        .forEach(site -> origin.readouts().add(readoutAt.get(site)));
    GateLayer.pullBack(gates.layers(), basis, origin.support());
    NavigableSet<Site> random = randomSites(origin);
    while (!random.isEmpty()) {
      Origin teleport = teleportRandomAt.get(random.first());
      if (teleport == null) {
        random.pollFirst();
      } else {
        Gf2.add(origin.support(), teleport.support());
        Gf2.add(origin.readouts(), teleport.readouts());
        Gf2.add(random, randomSites(teleport));
      }
    }
    return origin;
  }

  private boolean isMeasuredIn(Basis basis, Site site) {
    Integer readout = readoutAt.get(site);
    return readout != null && gates.readouts().get(readout).basis() == basis;
  }

  private NavigableSet<Site> randomSites(Origin origin) {
    NavigableSet<Site> random = new TreeSet<>();
    Basis other = Patch.other(origin.basis());
    origin.support().stream().filter(at -> gates.prepared().get(at) == other).forEach(random::add);
    return random;
  }
}
