package lcd.model.schedule;

import java.util.List;
import java.util.Map;
import lcd.model.ast.Basis;
import lcd.model.patch.Patch;
import lcd.model.patch.Patch.Logical;
import lcd.model.patch.Site;

/**
 * Some rounds on one set of checks.
 *
 * @param name what it does, for diagrams; empty where it is the whole procedure
 * @param prepared the data that is reset with the first round's ancillas, and the basis of each
 * @param length the number of rounds
 * @param measured the data that is measured with the last round's ancillas
 * @param observables each observable's share in this phase
 */
public record Phase(
    String name,
    Rounds rounds,
    Map<Site, Basis> prepared,
    int length,
    Map<Site, Basis> measured,
    List<Share> observables) {
  /** Up to so many rounds are written out; more go in a REPEAT block. */
  private static final int UNROLLED = 64;

  /**
   * What an observable is made of during a phase.
   *
   * @param carried the operator that holds it, which may be the identity
   * @param outcome the checks, by index, whose results in the first round are part of it
   */
  public record Share(Logical carried, List<Integer> outcome) {}

  public Patch patch() {
    return rounds.patch();
  }

  Phase withLength(int count) {
    return new Phase(name, rounds, prepared, count, measured, observables);
  }

  /**
   * Returns the rounds that are spelled out if the schedule repeats: all of them, or else a head,
   * one cycle, and a tail that holds every round that the end of the phase changes.
   */
  int foldedLength() {
    int least = rounds.settling() + 2 * rounds.period() + 1;
    return length > Math.max(UNROLLED, least) ? least + (length - least) % rounds.period() : length;
  }

  /**
   * Whether the published circuits begin a loop's body at a round: they loop over the cycle from
   * round 1, once there are three turns of it. Following them puts every H where they have it.
   */
  boolean beginsLoop(int round) {
    return length > 3 * rounds.period() && (round - 1) % rounds.period() == 0;
  }
}
