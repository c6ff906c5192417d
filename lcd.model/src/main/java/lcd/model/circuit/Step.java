package lcd.model.circuit;

/** One line or block of a circuit. */
public sealed interface Step permits Instruction, Repeat {
  Place place();
}
