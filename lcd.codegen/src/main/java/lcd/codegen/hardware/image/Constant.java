package lcd.codegen.hardware.image;

/**
 * A number that hardware and drivers agree on. The SystemVerilog package and the C header are both
 * printed from these, so they cannot drift apart.
 */
public sealed interface Constant permits Register, Command, TableState, ResultStatus {
  /** Returns the name in upper snake case. */
  String name();

  int value();

  /** Returns one line that says what it is. */
  String meaning();

  /** Returns the name in upper camel case. */
  default String camelName() {
    StringBuilder camel = new StringBuilder();
    boolean first = true;
    for (char letter : name().toCharArray()) {
      if (letter != '_') {
        camel.append(first ? letter : Character.toLowerCase(letter));
      }
      first = letter == '_';
    }
    return camel.toString();
  }
}
