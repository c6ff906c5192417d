package lcd.runtime.internal.arrays;

/** Bit sets in plain {@code long[]}s, the form that shots and predictions have. */
public final class Bits {
  private Bits() {}

  /** Returns the number of words that hold {@code bits} bits. */
  public static int words(int bits) {
    return (bits + 63) >>> 6;
  }

  /** Throws {@link IllegalArgumentException} if a shot is too short for its detectors. */
  public static void requireWords(long[] shot, int detectors) {
    if (shot.length < words(detectors)) {
      throw new IllegalArgumentException(
          "a shot has " + words(detectors) + " words, and this one " + shot.length);
    }
  }

  public static boolean get(long[] words, int bit) {
    return (words[bit >>> 6] >>> bit & 1) != 0;
  }

  public static void set(long[] words, int bit) {
    words[bit >>> 6] |= 1L << bit;
  }

  public static void flip(long[] words, int bit) {
    words[bit >>> 6] ^= 1L << bit;
  }
}
