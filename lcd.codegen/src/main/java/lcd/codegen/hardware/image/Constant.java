package lcd.codegen.hardware.image;

import com.google.common.base.CaseFormat;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A number that hardware and drivers agree on. The SystemVerilog package and the C header are both
 * printed from these, so they cannot drift apart.
 */
public sealed interface Constant permits Register, Command, TableState, ResultStatus, Flag {
  /** What each constant is annotated with, since enums cannot inherit fields. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.FIELD)
  @interface Code {
    int value();

    String meaning();
  }

  /** Returns the name in upper snake case. */
  String name();

  /** Returns the number on the bus. */
  default int value() {
    return code().value();
  }

  /** Returns one line that says what it is. */
  default String meaning() {
    return code().meaning();
  }

  /** Returns the name in upper camel case. */
  default String camelName() {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, name());
  }

  private Code code() {
    try {
      return getClass().getField(name()).getAnnotation(Code.class);
    } catch (NoSuchFieldException impossible) {
      throw new AssertionError("an enum has a field for each constant", impossible);
    }
  }
}
