package lcd.cli;

import java.math.BigDecimal;
import lcd.sim.results.Metadata;
import lcd.sim.sweep.Budget;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Numbers in flags. */
final class Numbers {
  private Numbers() {}

  /** A count of shots or errors, which may be written 1000000, 1_000_000 or 1e6. */
  static final class Count implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return whole(text, 0, Budget.UNLIMITED);
    }
  }

  /** Any seed that Stim takes. */
  static final class Unsigned implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      try {
        return Long.parseUnsignedLong(text);
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text + "' is not a whole number below 2^64");
      }
    }
  }

  /** A chance or a rate. */
  static final class Real implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      try {
        return Double.valueOf(text);
      } catch (NumberFormatException e) {
        throw new TypeConversionException(
            "'"
                + text
                + "' is not a number"
                + (text.contains(",") ? "; write a decimal point, not a comma" : ""));
      }
    }
  }

  static long whole(String text, long least, long most) {
    String digits = text.replace("_", "");
    if (Metadata.isNumber(digits)) {
      BigDecimal value = new BigDecimal(digits).stripTrailingZeros();
      if (value.scale() <= 0 && value.doubleValue() >= least && value.doubleValue() <= most) {
        return value.longValue();
      }
    }
    throw new TypeConversionException(
        "'"
            + text
            + "' is not a whole number from "
            + least
            + " to "
            + most
            + (text.contains(",") ? "; leave out the commas" : ""));
  }
}
