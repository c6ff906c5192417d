package lcd.runtime.internal.engine;

/**
 * Pairs defects with each other or the boundary, at a low total distance.
 *
 * <p>It decides the defects in order. A state is the set of the next 63 defects that are taken
 * already, and only the cheapest states go on, so it is exact for a few defects and bounded for
 * many. Each defect's least possible share is left out of the costs, which makes states comparable.
 */
final class Pairing {
  static final int MAX_DEFECTS = 256;

  private static final int BEAM = 32;

  /** A defect tries the boundary and so many of the nearest later defects. */
  private static final int NEAREST = 6;

  private static final int MOST_CANDIDATES = BEAM * (NEAREST + 1);

  /** Between defects; a defect's distance to itself stands for that to the boundary. */
  final int[][] distance;

  /** The result. A defect that pairs with the boundary is its own partner. */
  final int[] partner = new int[MAX_DEFECTS];

  private final int[] share = new int[MAX_DEFECTS];

  /** Doubled costs above, partners below. */
  private final long[] options = new long[NEAREST + 2];

  private final long[] taken = new long[BEAM];
  private final long[] cost = new long[BEAM];
  private int stateCount;

  /**
   * The next states, each with its earlier state times {@link #MAX_DEFECTS} plus the partner that
   * led to it.
   */
  private final long[] nextTaken = new long[MOST_CANDIDATES];

  private final int[] nextChoice = new int[MOST_CANDIDATES];

  /** The next states' costs above and their indices below, in ascending order. */
  private final long[] ranked = new long[BEAM + 1];

  private int candidateCount;
  private int rankedCount;
  private final int[][] choices = new int[MAX_DEFECTS][BEAM];

  Pairing(int mostDefects) {
    distance = new int[mostDefects][mostDefects];
  }

  void solve(int count) {
    for (int defect = 0; defect < count; defect++) {
      share[defect] = 2 * distance[defect][defect];
      for (int other = 0; other < count; other++) {
        share[defect] =
            Math.min(share[defect], (other == defect ? 2 : 1) * distance[defect][other]);
      }
    }
    taken[0] = 0;
    cost[0] = 0;
    stateCount = 1;
    for (int defect = 0; defect < count; defect++) {
      decide(defect, listOptions(defect, count));
    }
    for (int defect = count - 1, state = 0; defect >= 0; defect--) {
      int choice = choices[defect][state];
      partner[defect] = choice % MAX_DEFECTS;
      partner[choice % MAX_DEFECTS] = defect;
      state = choice / MAX_DEFECTS;
    }
  }

  private int listOptions(int defect, int count) {
    int listed = 0;
    for (int other = defect + 1; other < Math.min(count, defect + Long.SIZE); other++) {
      long extra = 2L * distance[defect][other] - share[defect] - share[other];
      listed = insert(options, listed, NEAREST, extra << 32 | other);
    }
    long alone = 2L * distance[defect][defect] - share[defect];
    return insert(options, listed, NEAREST + 1, alone << 32 | defect);
  }

  private void decide(int defect, int optionCount) {
    candidateCount = 0;
    rankedCount = 0;
    for (int state = 0; state < stateCount; state++) {
      if ((taken[state] & 1) != 0) {
        // Its partner came earlier, and overwrites this choice when the pairs are read back.
        offer(taken[state] >>> 1, cost[state], state * MAX_DEFECTS + defect);
        continue;
      }
      for (int k = 0; k < optionCount; k++) {
        int other = (int) options[k];
        if ((taken[state] >>> (other - defect) & 1) == 0) {
          offer(
              (taken[state] | 1L << (other - defect)) >>> 1,
              cost[state] + (options[k] >> 32),
              state * MAX_DEFECTS + other);
        }
      }
    }
    stateCount = rankedCount;
    for (int state = 0; state < stateCount; state++) {
      taken[state] = nextTaken[(int) ranked[state]];
      cost[state] = ranked[state] >> 32;
      choices[defect][state] = nextChoice[(int) ranked[state]];
    }
  }

  private void offer(long set, long total, int choice) {
    long entry = Math.min(total, Integer.MAX_VALUE) << 32 | candidateCount;
    if (rankedCount == BEAM && entry > ranked[BEAM - 1]) {
      return;
    }
    for (int k = 0; k < rankedCount; k++) {
      if (nextTaken[(int) ranked[k]] == set) {
        if (ranked[k] < entry) {
          return;
        }
        System.arraycopy(ranked, k + 1, ranked, k, --rankedCount - k);
        break;
      }
    }
    nextTaken[candidateCount] = set;
    nextChoice[candidateCount++] = choice;
    rankedCount = insert(ranked, rankedCount, BEAM, entry);
  }

  /** Inserts into a sorted list, keeps its {@code most} least entries, and returns its length. */
  private static int insert(long[] sorted, int length, int most, long entry) {
    int at = length;
    for (; at > 0 && sorted[at - 1] > entry; at--) {
      sorted[at] = sorted[at - 1];
    }
    sorted[at] = entry;
    return Math.min(most, length + 1);
  }
}
