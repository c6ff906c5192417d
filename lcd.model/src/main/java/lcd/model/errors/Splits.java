package lcd.model.errors;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import lcd.runtime.internal.arrays.IntList;

/**
 * Splits symptoms into graphlike parts, as suggested by the noise channels that cause them: a Y
 * error is its channel's X error and Z error. Where a symptom's causes disagree, the likeliest
 * decides, and one that has no suggestion leaves the symptom to {@link EdgeSearch}.
 *
 * <p>Two detectors are an edge. If every channel that flips both also flips each alone, {@link
 * Bridges} may still cut it.
 */
final class Splits {
  private static final int UNSPLITTABLE = 1 << 10;

  private final Symptoms symptoms;
  private final BitSet edges = new BitSet();

  /** Two entries a symptom: its halves, or {@link Symptoms#NONE}. */
  private int[] halves = new int[1024];

  /** By symptom, the chance of its likeliest cause so far. */
  private float[] likeliest = new float[512];

  /** The symptoms whose likeliest cause suggests no halves. */
  private final BitSet leftWhole = new BitSet();

  private final int[] sizes = new int[16];
  private final int[] partCounts = new int[16];

  Splits(Symptoms symptoms) {
    this.symptoms = symptoms;
  }

  /** Learns from the outcomes of a channel and their chances, both indexed by Pauli. */
  void learn(int[] outcomes, double[] chances) {
    int count = chances.length;
    int largest = 0;
    int singles = 0;
    boolean known = true;
    for (int k = 1; k < count; k++) {
      sizes[k] = symptoms.detectorCount(outcomes[k]);
      largest = Math.max(largest, sizes[k]);
      singles += sizes[k] == 1 ? 1 : 0;
      known &=
          sizes[k] < 2
              || (sizes[k] == 2
                  ? edges.get(outcomes[k])
                  : isSplit(outcomes[k]) && likeliest[outcomes[k]] >= (float) chances[k]);
      partCounts[k] = 1;
    }
    if (known) {
      return;
    }
    // Smaller outcomes first, since they are the halves of larger ones.
    for (int size = 2; size <= Math.min(largest, 8); size++) {
      for (int k = 1; k < count; k++) {
        if (sizes[k] == size) {
          int half = size == 2 && singles < 2 ? 0 : bestHalf(k, count);
          partCounts[k] =
              half != 0 ? partCounts[half] + partCounts[half ^ k] : size == 2 ? 1 : UNSPLITTABLE;
          if (half != 0) {
            split(outcomes[k], outcomes[half], outcomes[half ^ k], chances[k]);
          } else if (size == 2) {
            edges.set(outcomes[k]);
          } else {
            leaveWhole(outcomes[k], chances[k]);
          }
        }
      }
    }
  }

  /** Learns of a cause that suggests two halves for a symptom. */
  void split(int symptom, int a, int b, double chance) {
    boolean decides = isLikeliest(symptom, chance);
    if (decides || !isSplit(symptom)) {
      halves[2 * symptom] = a;
      halves[2 * symptom + 1] = b;
    }
    if (decides) {
      leftWhole.clear(symptom);
    }
  }

  /** Learns of a cause that suggests no halves, such as a flipped record. */
  void leaveWhole(int symptom, double chance) {
    if (symptoms.detectorCount(symptom) > 1 && isLikeliest(symptom, chance)) {
      leftWhole.set(symptom);
    }
  }

  /** Appends a symptom's parts. One that its likeliest cause does not split stays whole. */
  void addParts(int symptom, IntList parts) {
    if (isSplit(symptom) && !leftWhole.get(symptom) && symptoms.detectorCount(symptom) > 2) {
      addParts(halves[2 * symptom], parts);
      addParts(halves[2 * symptom + 1], parts);
    } else if (symptom != Symptoms.NONE) {
      parts.add(symptom);
    }
  }

  /** Returns the halves that any cause suggests for a symptom. */
  Optional<int[]> halvesOf(int symptom) {
    return isSplit(symptom)
        ? Optional.of(Arrays.copyOfRange(halves, 2 * symptom, 2 * symptom + 2))
        : Optional.empty();
  }

  /** Returns the halves of a symptom on two detectors, unless its causes show it to be an edge. */
  Optional<int[]> halvesOfPair(int pair) {
    return edges.get(pair) || leftWhole.get(pair) ? Optional.empty() : halvesOf(pair);
  }

  /** Returns the outcome that splits another into the fewest parts with no detector twice, or 0. */
  private int bestHalf(int whole, int count) {
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    for (int half = 1; half < count; half++) {
      int rest = half ^ whole;
      if (half < rest
          && sizes[half] > 0
          && sizes[rest] > 0
          && sizes[half] + sizes[rest] == sizes[whole]
          && partCounts[half] + partCounts[rest] < fewest) {
        best = half;
        fewest = partCounts[half] + partCounts[rest];
      }
    }
    return best;
  }

  /** Notes a cause's chance, and says whether it is above that of every earlier one. */
  private boolean isLikeliest(int symptom, double chance) {
    if (symptom >= likeliest.length) {
      halves = Arrays.copyOf(halves, 4 * symptom);
      likeliest = Arrays.copyOf(likeliest, 2 * symptom);
    }
    boolean above = (float) chance > likeliest[symptom];
    likeliest[symptom] = Math.max(likeliest[symptom], (float) chance);
    return above;
  }

  private boolean isSplit(int symptom) {
    return 2 * symptom < halves.length && halves[2 * symptom] != Symptoms.NONE;
  }
}
