package lcd.runtime.internal.arrays;

/** Transposes blocks of 64 by 64 bits in place. */
public final class BitBlock {
  private BitBlock() {}

  /** Transposes the block in the 64 words from {@code first}. */
  public static void transpose(long[] words, int first) {
    transpose(words, first, 1);
  }

  /** Transposes blocks that lie side by side, in 64 rows of {@code blocks} words each. */
  public static void transpose(long[] words, int first, int blocks) {
    long mask = 0xffffffffL;
    for (int span = 32; span > 0; span >>= 1, mask ^= mask << span) {
      int run = span * blocks;
      for (int square = first; square < first + Long.SIZE * blocks; square += 2 * run) {
        for (int at = square; at < square + run; at++) {
          long swapped = ((words[at] >>> span) ^ words[at + run]) & mask;
          words[at] ^= swapped << span;
          words[at + run] ^= swapped;
        }
      }
    }
  }
}
