package lcd.model.schedule;

import lcd.model.ast.NativeGate;
import lcd.model.patch.Lattices.Size;
import lcd.model.patch.Patch;

/** A way to measure a patch's checks, round after round. */
public sealed interface Schedule permits OrderedSchedule, HexSchedule {
  NativeGate gates();

  /** Whether measured qubits are reset before their next round. */
  boolean resets();

  /** Whether the patch ends each cycle where it began, so that the circuit repeats. */
  boolean returns();

  /** Returns the checks by which it sees a rotated patch. */
  Patch layOut(Size size);

  /** Returns the rounds of a patch. Each is laid out when it is first needed. */
  Rounds on(Patch patch);
}
