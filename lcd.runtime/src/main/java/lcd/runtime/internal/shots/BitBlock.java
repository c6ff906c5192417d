package lcd.runtime.internal.shots;

/** A square of 64 by 64 bits, a word to each row. */
final class BitBlock {
  private BitBlock() {}

  /** Transposes the 64 words from {@code first} in place. */
  static void transpose(long[] words, int first) {
    long mask = 0x00000000FFFFFFFFL;
    for (int width = 32; width > 0; width >>>= 1, mask ^= mask << width) {
      for (int square = first; square < first + 64; square += 2 * width) {
        for (int row = square; row < square + width; row++) {
          long swapped = (words[row] >>> width ^ words[row + width]) & mask;
          words[row] ^= swapped << width;
          words[row + width] ^= swapped;
        }
      }
    }
  }
}
