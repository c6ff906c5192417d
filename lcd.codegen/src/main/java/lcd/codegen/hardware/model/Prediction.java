package lcd.codegen.hardware.model;

import java.math.BigInteger;
import lcd.codegen.hardware.image.ResultStatus;

/**
 * What the hardware answers to a shot or window.
 *
 * @param frame a bit for each observable that the corrections committed so far flip
 * @param logicalCycle whether a cluster holds a logical cycle
 * @param cycles the clock cycles that decoding took, or 0 from a model that is not timed
 * @param last whether the frame is final, as a shot's always is
 */
public record Prediction(
    ResultStatus status, BigInteger frame, boolean logicalCycle, int cycles, boolean last) {

  /** Returns some observables as the bits of a frame. */
  public static BigInteger observables(int[] observables) {
    BigInteger bits = BigInteger.ZERO;
    for (int observable : observables) {
      bits = bits.setBit(observable);
    }
    return bits;
  }
}
