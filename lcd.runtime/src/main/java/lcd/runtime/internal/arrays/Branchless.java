package lcd.runtime.internal.arrays;

/**
 * Comparisons that give 0 or 1 by arithmetic. The hot loops write every candidate to a list and add
 * such a result to its length, because a branch on noisy data is often mispredicted.
 */
public final class Branchless {
  private Branchless() {}

  /** The difference of the two must not overflow. */
  public static int oneIfLess(int a, int b) {
    return (a - b) >>> 31;
  }

  public static int oneIfNonZero(int value) {
    return (value | -value) >>> 31;
  }

  /** Neither may be negative. */
  public static int oneIfDifferent(int a, int b) {
    return -(a ^ b) >>> 31;
  }

  /** Returns {@code value} if {@code condition} is 1, and 0 if it is 0. */
  public static int onlyIf(int condition, int value) {
    return value & -condition;
  }
}
