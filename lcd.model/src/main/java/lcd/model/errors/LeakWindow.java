package lcd.model.errors;

import java.util.List;

/** The symptoms that one qubit's leakage can cause up to a herald, or up to a reset without one. */
public final class LeakWindow {
  /** How one symptom depends on the time of the leak. */
  public static final class Exposure {
    private final int symptom;

    /** The leak probability that comes early enough to reach it, without and with relaxation. */
    private double reach;

    private double relaxedReach;
    private double relaxation;
    private int lastGate;
    private int lastPartnerGate = -1;

    Exposure(int symptom) {
      this.symptom = symptom;
    }

    public int symptom() {
      return symptom;
    }

    /** Every leak so far reaches a gate's partner. */
    void byPartner(double total, double leaked, double hazard, int gates) {
      reach = total;
      relaxedReach = Math.max(relaxedReach, leaked);
      relaxation = hazard;
      lastGate = gates;
      lastPartnerGate = gates;
    }

    /** Only a leak at this very place scrambles the qubit here. */
    void byLeak(double chance, double fresh, double hazard, int gates) {
      reach += chance;
      relaxedReach += fresh;
      relaxation = hazard;
      lastGate = gates;
    }
  }

  private final Lifetime.Event herald;
  private final double total;
  private final double leaked;
  private final int gates;
  private final List<Exposure> exposures;

  LeakWindow(
      Lifetime.Event herald, double total, double leaked, int gates, List<Exposure> exposures) {
    this.herald = herald;
    this.total = total;
    this.leaked = leaked;
    this.gates = gates;
    this.exposures = exposures;
  }

  /** Returns the detectors that the herald fires, or {@link Symptoms#NONE} if there is none. */
  public int heralds() {
    return herald.first();
  }

  public List<Exposure> exposures() {
    return exposures;
  }

  /** Returns the chance that the herald fires, rightly or not. */
  public double heraldChance() {
    return leaked * (1 - herald.chance()) + (1 - leaked) * herald.falseChance();
  }

  /** Returns the chance that this qubit's leakage flips a symptom. */
  public double prior(Exposure exposure) {
    return Math.min(1, exposure.relaxedReach) / 2;
  }

  /** Returns the chance of that with no herald, because it is missed or the qubit relaxed. */
  public double unheraldedPrior(Exposure exposure) {
    double stillLeaked = Math.exp(herald.relaxation() - exposure.relaxation);
    return prior(exposure) * (1 - stillLeaked * (1 - herald.chance()));
  }

  /** Returns the chance of a flip given the herald: half the share of leaks that reach it. */
  public double posterior(Exposure exposure) {
    double trueShare =
        herald.falseChance() == 0 ? 1 : leaked * (1 - herald.chance()) / heraldChance();
    return trueShare * exposure.reach / total / 2;
  }

  /**
   * Returns 1 for a symptom of the last gate before the herald, 2 for the one before, and so on.
   */
  public int age(Exposure exposure) {
    return gates - exposure.lastGate + 1;
  }

  /** Returns the age as a symptom of a gate's partner, or 0 if it is never one. */
  public int partnerAge(Exposure exposure) {
    return exposure.lastPartnerGate < 0 ? 0 : gates - exposure.lastPartnerGate + 1;
  }
}
