package lcd.sim.cosim;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import lcd.runtime.internal.arrays.Bits;
import lcd.sim.sampling.Batch;
import lcd.sim.sampling.Sampler;

/** An endless supply of shots for a co-simulation. */
public interface ShotSource {
  /**
   * One shot.
   *
   * @param bits its detectors, then its signals
   * @param observables what really flipped, if the shot came from an experiment
   */
  record Shot(BitSet bits, Optional<BitSet> observables) {
    long[] beats(int count) {
      return Arrays.copyOf(bits.toLongArray(), count);
    }
  }

  Shot next();

  /** Returns the shots that {@code lcd sample} gives for this seed. No signal is raised. */
  static ShotSource sampled(Sampler sampler, long seed) {
    return new ShotSource() {
      private long taken;
      private Batch batch;

      @Override
      public Shot next() {
        int index = (int) (taken % Sampler.BATCH);
        if (index == 0) {
          batch = sampler.sample(seed, taken / Sampler.BATCH);
        }
        taken++;
        return new Shot(
            BitSet.valueOf(batch.detectors()[index]),
            Optional.of(BitSet.valueOf(batch.observables()[index])));
      }
    };
  }

  /** Returns shots in which every bit, padding too, is set with the same chance. */
  static ShotSource dense(int beats, double chance, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return () -> {
      long[] bits = new long[beats];
      for (int bit = 0; bit < beats * Long.SIZE; bit++) {
        if (random.nextDouble() < chance) {
          Bits.set(bits, bit);
        }
      }
      return new Shot(BitSet.valueOf(bits), Optional.empty());
    };
  }
}
