package lcd.codegen.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Spells numbers without {@link Double#toString}, whose digits differ between Java releases. */
public final class Decimals {
  private Decimals() {}

  /** Returns a finite number to so many significant digits, with no exponent or needless zero. */
  public static String of(double value, int digits) {
    return new BigDecimal(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }
}
