package lcd.model.schedule;

import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import lcd.model.ast.Basis;
import lcd.model.ast.ProtocolKind;
import lcd.model.patch.Patch;
import lcd.model.patch.Site;

/** A memory or stability experiment without its noise. */
public record Procedure(
    ProtocolKind kind, Basis basis, Patch patch, Schedule schedule, int rounds) {
  /** Up to so many rounds are written out; more go in a REPEAT block. */
  private static final int UNROLLED = 64;

  /** The rounds before the block. A detector can look two rounds back, and round 0 is special. */
  static final int HEAD = 3;

  public Procedure withRounds(int count) {
    return new Procedure(kind, basis, patch, schedule, count);
  }

  /** Returns the basis in which the data is prepared and measured. */
  Basis dataBasis() {
    return kind == ProtocolKind.MEMORY ? basis : Patch.other(basis);
  }

  /** Returns a round's plan. The data is prepared in place, so round 0 never steps. */
  RoundPlan plan(int round) {
    RoundPlan plan = schedule.cycle().get(round % schedule.cycle().size());
    return round == 0 ? plan.inPlace() : plan;
  }

  /**
   * Whether the published circuits begin a loop's body at a round: they loop over the cycle from
   * round 1, once there are three turns of it. Following them puts every H where they have it.
   */
  boolean beginsLoop(int round) {
    int period = schedule.cycle().size();
    return rounds > 3 * period && (round - 1) % period == 0;
  }

  /**
   * Returns the rounds that the circuit spells out: all of them, or else the head, one cycle, and a
   * tail that holds every round that the end of the experiment changes.
   */
  public int writtenRounds() {
    int period = schedule.cycle().size();
    int least = HEAD + 2 * period + 1;
    boolean folds = schedule.returns() && rounds > Math.max(UNROLLED, least);
    return folds ? least + (rounds - least) % period : rounds;
  }

  /**
   * Returns the sites that the patch visits, but stops looking once there are more than so many.
   */
  public SortedSet<Site> sites(int most) {
    Set<Site> home = new HashSet<>(patch.data());
    patch.checks().forEach(check -> home.add(check.ancilla()));
    Set<Site> offsets = new HashSet<>();
    Set<Site> sites = new HashSet<>();
    Site offset = Site.ORIGIN;
    for (int round = 0; round < writtenRounds() && sites.size() <= most; round++) {
      offset = offset.plus(plan(round).step());
      if (offsets.add(offset)) {
        home.stream().map(offset::plus).forEach(sites::add);
      }
    }
    return new TreeSet<>(sites);
  }
}
