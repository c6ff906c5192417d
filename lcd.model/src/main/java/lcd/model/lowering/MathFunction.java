package lcd.model.lowering;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The functions that an expression can call. */
public enum MathFunction {
  FLOOR,
  CEIL,
  ABS,
  SQRT,
  EXP,
  LOG,
  MIN,
  MAX;

  /** Returns the name as a file spells it. */
  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  int arity() {
    return this == MIN || this == MAX ? 2 : 1;
  }

  // StrictMath, so that generated files are the same on every machine.
  double apply(double[] a) {
    return switch (this) {
      case FLOOR -> Math.floor(a[0]);
      case CEIL -> Math.ceil(a[0]);
      case ABS -> Math.abs(a[0]);
      case SQRT -> Math.sqrt(a[0]);
      case EXP -> StrictMath.exp(a[0]);
      case LOG -> StrictMath.log(a[0]);
      case MIN -> Math.min(a[0], a[1]);
      case MAX -> Math.max(a[0], a[1]);
    };
  }

  static Optional<MathFunction> named(String name) {
    return Arrays.stream(values()).filter(f -> f.spelling().equals(name)).findFirst();
  }
}
