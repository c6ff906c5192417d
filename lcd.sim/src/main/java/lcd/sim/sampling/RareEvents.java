package lcd.sim.sampling;

import java.util.SplittableRandom;

/**
 * Skips ahead between rare events. Each trial uses up some of an exponential waiting time, and the
 * trial in which it runs out is a hit. The wait has no memory, so one serves every channel.
 */
final class RareEvents {
  private final SplittableRandom random;
  private double wait;

  RareEvents(long seed, long batchNumber) {
    long ofSeed = new SplittableRandom(seed).nextLong();
    random = new SplittableRandom(new SplittableRandom(ofSeed + batchNumber).nextLong());
    rewind();
  }

  /** Returns the waiting time that a trial with some chance uses up. */
  static double hazard(double chance) {
    // Longer than any wait that 53 random bits can give.
    return Math.min(64, -Math.log1p(-Math.min(1, chance)));
  }

  /** Returns the first hit among the trials from {@code from} on, or {@code end} if none is. */
  long next(long from, long end, double hazard) {
    double all = (end - from) * hazard;
    if (wait >= all) {
      wait -= all;
      return end;
    }
    long hit = Math.min(end - 1, from + (long) (wait / hazard));
    rewind();
    return hit;
  }

  long bits() {
    return random.nextLong();
  }

  double uniform() {
    return random.nextDouble();
  }

  private void rewind() {
    wait = -Math.log(1 - random.nextDouble());
  }
}
