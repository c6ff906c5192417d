package lcd.codegen.hardware;

import lcd.codegen.hardware.image.EdgeNumbers;
import lcd.codegen.hardware.rounds.LayerKinds;

/** The values of {@code lcd_pkg}, whose template says what each means. */
record Sizes(
    long fingerprint,
    int ports,
    int observables,
    String priorFlips,
    boolean streaming,
    int layers,
    int commit,
    LayerKinds kinds,
    EdgeNumbers numbers,
    int verticesPerPe,
    int pes,
    int parts,
    int slots,
    boolean weighted,
    int weightBits,
    int packetBeats,
    int tableWords) {
  private static final int LEAST_BACKLOG = 4;

  /** A stream's input has room for the rounds that so many windows commit. */
  private static final int BACKLOG_WINDOWS = 2;

  /** Returns the width of a signal that tells so many things apart, which is at least 1. */
  static int bitsToCount(long things) {
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(things - 1));
  }

  /** Without a cycle, all the rounds count as one, which the last round cuts short. */
  int cycleLength() {
    return kinds.cycle().length() > 0 ? kinds.cycle().length() : kinds.last() + 1;
  }

  int edgeBits() {
    return Math.max(numbers.slotBits(), bitsToCount(numbers.limit()));
  }

  int bankBits() {
    return numbers.slotBits() - bitsToCount(EdgeNumbers.BANK_SLOTS);
  }

  int banks() {
    return (kinds.slotCount() + EdgeNumbers.BANK_SLOTS - 1) / EdgeNumbers.BANK_SLOTS;
  }

  int placeBits() {
    return bitsToCount(verticesPerPe);
  }

  int peBits() {
    return bitsToCount(pes + 1);
  }

  int codeBits() {
    return weighted ? weightBits : 1;
  }

  int beatBits() {
    return bitsToCount(kinds.totalBeats());
  }

  int backlogBeats() {
    int beats = streaming ? BACKLOG_WINDOWS * commit * packetBeats : 0;
    return 1 << bitsToCount(Math.max(beats, LEAST_BACKLOG));
  }

  int userBits() {
    return streaming ? 2 : 1;
  }

  int resultBits() {
    return Integer.SIZE * (1 + (observables + Integer.SIZE - 1) / Integer.SIZE);
  }
}
