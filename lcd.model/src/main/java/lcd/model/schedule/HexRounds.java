package lcd.model.schedule;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import lcd.model.ast.Basis;
import lcd.model.ast.NativeGate;
import lcd.model.patch.Patch;
import lcd.model.patch.Patch.Check;
import lcd.model.patch.Site;

/**
 * The rounds of a hexagonal patch. Each undoes the {@link Contraction} of the round before, makes
 * its own, and measures the roots. Even and odd rounds fold alternate diagonal rows of checks.
 *
 * <p>Gauge checks take turns as well: those of type X have two rounds, and then those of type Z.
 *
 * <p>The two ends of a crossbar are a data site and an ancilla site. Without wiggling the root is
 * the ancilla site. With it, even rounds choose the other, so each qubit is reset every two rounds.
 */
final class HexRounds extends Rounds {
  private static final int ROWS = 2;
  private static final Site ALONG_CROSSBAR = new Site(1, 1);

  /**
   * Says which contraction is meant.
   *
   * @param turn its place in the cycle
   * @param wiggles false at the ends of a phase, where the data must be on the data sites
   * @param gauges false before a phase, where preparing a gauge check would randomise its rivals
   */
  private record Choice(int turn, boolean wiggles, boolean gauges) {}

  private final HexSchedule schedule;
  private final List<SortedSet<Integer>> rivals;
  private final Map<List<Choice>, TrackedRound> laidOut = new HashMap<>();

  /** For each qubit, the number of checks whose crossbar it is on. */
  private final Map<Site, Integer> crossbarsAt = new HashMap<>();

  /** The qubits that some check is folded onto after the first layer already. */
  private final Set<Site> forcedRoots = new HashSet<>();

  HexRounds(HexSchedule schedule, Patch patch) {
    this(schedule, patch, schedule.dead().isEmpty() ? ROWS : 2 * ROWS);
  }

  /** A detector looks back over a whole cycle, and over the two rounds of a gauge check's type. */
  private HexRounds(HexSchedule schedule, Patch patch, int period) {
    super(patch, period, period + ROWS + 1);
    this.schedule = schedule;
    rivals = patch.rivals();
    for (Check check : patch.checks()) {
      SortedSet<Site> crossbar = Contraction.crossbarOf(check);
      crossbar.forEach(site -> crossbarsAt.merge(site, 1, Integer::sum));
      if (crossbar.size() == 1) {
        forcedRoots.add(crossbar.first());
      }
    }
  }

  @Override
  TrackedRound round(int number, boolean first, boolean last) {
    Choice before =
        new Choice(Math.floorMod(number - 1, period()), schedule.wiggles() && !first, !first);
    Choice after = new Choice(number % period(), schedule.wiggles() && !last, true);
    return laidOut.computeIfAbsent(
        List.of(before, after),
        absent -> contraction(after).after(contraction(before), patch(), schedule));
  }

  private Contraction contraction(Choice choice) {
    Contraction contraction = new Contraction(schedule.gates() == NativeGate.ISWAP);
    List<Check> checks = patch().checks();
    for (int index = 0; index < checks.size(); index++) {
      if (isDue(index, choice)) {
        contraction.fold(index, checks.get(index), rootOf(checks.get(index), choice));
      }
    }
    if (choice.wiggles() && choice.turn() % ROWS == 0) {
      teleportCorners(contraction);
    }
    return contraction;
  }

  /** There is one check too few to reset every qubit: the south-east corner is never a root. */
  private void teleportCorners(Contraction contraction) {
    SortedSet<Site> qubits = patch().data();
    for (Site site : qubits) {
      Site spare = site.plus(ALONG_CROSSBAR);
      if (!crossbarsAt.containsKey(site)
          && !qubits.contains(spare)
          && schedule.dead().allowsGate(site, spare)) {
        contraction.teleport(site, spare);
      }
    }
  }

  private boolean isDue(int index, Choice choice) {
    Check check = patch().checks().get(index);
    Site centre = check.ancilla();
    int row = Math.floorDiv(centre.x() - centre.y(), 2);
    Basis gaugeTurn = choice.turn() < ROWS ? Basis.X : Basis.Z;
    return Math.floorMod(row - choice.turn(), ROWS) == 0
        && (rivals.get(index).isEmpty() || (choice.gauges() && check.basis() == gaugeTurn));
  }

  private Site rootOf(Check check, Choice choice) {
    SortedSet<Site> crossbar = Contraction.crossbarOf(check);
    Site dataSite = crossbar.first();
    Site ancillaSite = crossbar.last();
    if (!choice.wiggles()) {
      return ancillaSite;
    }
    // If another check resets one end in any case, this one takes the other.
    if (forcedRoots.contains(dataSite) != forcedRoots.contains(ancillaSite)) {
      return forcedRoots.contains(dataSite) ? ancillaSite : dataSite;
    }
    // Where dead parts leave a crossbar only one check, that takes the two ends in turn.
    int turn = crossbarsAt.get(dataSite) == 1 ? choice.turn() / ROWS : choice.turn();
    return turn % 2 == 0 ? dataSite : ancillaSite;
  }
}
