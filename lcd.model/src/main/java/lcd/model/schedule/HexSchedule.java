package lcd.model.schedule;

import java.util.Set;
import lcd.model.ast.NativeGate;
import lcd.model.ast.QubitRole;
import lcd.model.patch.DeadParts;
import lcd.model.patch.Lattices;
import lcd.model.patch.Lattices.Size;
import lcd.model.patch.Patch;

/**
 * Rounds for a chip with three couplers to a qubit, on {@link lcd.model.patch.Lattices#hexagonal}
 * patches.
 *
 * @param wiggles whether the qubits take turns to be measured
 * @param cleaned the qubits whose leakage is removed after each round's measurements
 * @param dead the parts of the chip that it must leave alone
 */
public record HexSchedule(
    NativeGate gates, boolean resets, boolean wiggles, Set<QubitRole> cleaned, DeadParts dead)
    implements Schedule {
  public HexSchedule {
    cleaned = Set.copyOf(cleaned);
  }

  public HexSchedule around(DeadParts parts) {
    return new HexSchedule(gates, resets, wiggles, cleaned, parts);
  }

  @Override
  public boolean returns() {
    return true;
  }

  /**
   * An iSWAP moves the data along a check's legs. In a check with one leg it would leave the
   * crossbar between opposite corners, where one fault makes two errors along the side. So all get
   * two legs.
   */
  @Override
  public Patch layOut(Size size) {
    return Lattices.hexagonal(size.width(), size.height(), gates == NativeGate.ISWAP);
  }

  @Override
  public Rounds on(Patch patch) {
    return new HexRounds(this, patch);
  }
}
