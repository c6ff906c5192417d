package lcd.sim.sampling;

import java.util.Arrays;
import lcd.runtime.internal.arrays.Bits;

/**
 * The paper's five leakage rules. Few shots have a given qubit leaked, so each qubit lists them,
 * and relaxing, scrambling and heralding visit only those.
 */
final class Leaks {
  private final Frames frames;
  private final int shotCount;
  private final long[][] leaked;
  private final int[][] leakedShots;
  private final int[] counts;

  Leaks(Frames frames, int qubits, int words) {
    this.frames = frames;
    shotCount = words * Long.SIZE;
    leaked = new long[qubits][words];
    leakedShots = new int[qubits][8];
    counts = new int[qubits];
  }

  void clear() {
    for (int qubit = 0; qubit < counts.length; qubit++) {
      seal(qubit);
    }
  }

  /** Rule 1: a sealed qubit that leaks is fully depolarised. */
  void leak(int qubit, int shot, RareEvents events) {
    if (Bits.get(leaked[qubit], shot)) {
      return;
    }
    Bits.set(leaked[qubit], shot);
    if (counts[qubit] == leakedShots[qubit].length) {
      leakedShots[qubit] = Arrays.copyOf(leakedShots[qubit], 2 * counts[qubit]);
    }
    leakedShots[qubit][counts[qubit]++] = shot;
    frames.flip(qubit, shot, events.bits());
  }

  /** Rule 2: a leaked qubit may relax, and stays as mixed as it is. */
  void relax(int qubit, double hazard, RareEvents events) {
    int[] shots = leakedShots[qubit];
    int k = 0;
    while ((k = (int) events.next(k, counts[qubit], hazard)) < counts[qubit]) {
      Bits.flip(leaked[qubit], shots[k]);
      shots[k] = shots[--counts[qubit]];
    }
  }

  /** Rule 3: a two-qubit gate fully depolarises a leaked qubit's partner. */
  void scramble(int qubit, int partner, RareEvents events) {
    int[] shots = leakedShots[qubit];
    for (int k = 0; k < counts[qubit]; k++) {
      frames.flip(partner, shots[k], events.bits());
    }
  }

  /** Rule 4: a reset seals the qubit. */
  void seal(int qubit) {
    if (counts[qubit] > 0) {
      Arrays.fill(leaked[qubit], 0);
      counts[qubit] = 0;
    }
  }

  /** Rule 5: a herald may miss a leaked qubit, or name a sealed one. */
  void herald(int qubit, double missHazard, double falseHazard, long[] record, RareEvents events) {
    System.arraycopy(leaked[qubit], 0, record, 0, record.length);
    long hit = -1;
    while ((hit = events.next(hit + 1, counts[qubit], missHazard)) < counts[qubit]) {
      Bits.flip(record, leakedShots[qubit][(int) hit]);
    }
    hit = -1;
    while ((hit = events.next(hit + 1, shotCount, falseHazard)) < shotCount) {
      if (!Bits.get(leaked[qubit], (int) hit)) {
        Bits.set(record, (int) hit);
      }
    }
  }
}
