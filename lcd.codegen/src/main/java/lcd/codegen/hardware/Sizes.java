package lcd.codegen.hardware;

import java.math.BigInteger;
import java.util.BitSet;

/** The values of {@code lcd_pkg}, whose template says what each means. */
record Sizes(
    long fingerprint,
    int edges,
    int edgeBits,
    int ports,
    int observables,
    String priorFlips,
    int verticesPerPe,
    int placeBits,
    int peBits,
    int parts,
    int slots,
    int slotBits,
    boolean weighted,
    int weightBits,
    int codeBits,
    int maxWeight,
    int beats,
    int beatBits,
    int resultBits,
    int tableWords) {

  /** Returns the bits of an edge's number that pick its bank. */
  int bankBits() {
    return edgeBits - Integer.numberOfTrailingZeros(HardwareDesign.BANK_EDGES);
  }

  /** Returns the hexadecimal digits of a set of observables. */
  static String hex(BitSet bits) {
    return bits.stream()
        .mapToObj(BigInteger.ONE::shiftLeft)
        .reduce(BigInteger.ZERO, BigInteger::or)
        .toString(16);
  }
}
