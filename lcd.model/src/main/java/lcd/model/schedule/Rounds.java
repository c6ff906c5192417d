package lcd.model.schedule;

import lcd.model.patch.Patch;

/** The rounds of one schedule on one patch. */
public abstract class Rounds {
  private final Patch patch;
  private final int period;
  private final int settling;

  Rounds(Patch patch, int period, int settling) {
    this.patch = patch;
    this.period = period;
    this.settling = settling;
  }

  public Patch patch() {
    return patch;
  }

  /** Returns the number of rounds in a cycle. */
  public int period() {
    return period;
  }

  /** Returns the rounds of a phase after which no detector looks back to its first. */
  int settling() {
    return settling;
  }

  /**
   * Returns a round.
   *
   * @param number its number in the whole procedure, from 0
   * @param first whether it opens its phase
   * @param last whether it closes its phase
   */
  abstract TrackedRound round(int number, boolean first, boolean last);
}
