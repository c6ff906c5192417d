package lcd.model.schedule;

import java.util.List;
import java.util.Map;
import java.util.Set;
import lcd.model.ast.Basis;
import lcd.model.ast.QubitRole;
import lcd.model.patch.Site;

/**
 * One round, as preparations, layers of gates and measurements. Sites are those of the patch after
 * the round's step, so the data arrives at {@code site - step}.
 *
 * @param prepared the qubits that start the round in a known state, and the basis of each
 * @param readouts those that measure checks, and then those that teleport data
 * @param cleaned the qubits whose leakage is removed after the measurements
 */
record RoundGates(
    Map<Site, Basis> prepared,
    List<GateLayer> layers,
    List<Readout> readouts,
    Site step,
    Set<QubitRole> cleaned) {

  /** A measurement, and the index in the patch of the check that it gives. */
  record Readout(Site site, Basis basis, int check) {
    private static final int NO_CHECK = -1;

    /** Measures a qubit whose data has moved on. The result only sets the data's sign. */
    static Readout ofTeleport(Site site, Basis basis) {
      return new Readout(site, basis, NO_CHECK);
    }

    boolean isOfCheck() {
      return check != NO_CHECK;
    }
  }

  /** Returns the qubits that hold a check's value when they are measured. */
  List<Site> ancillas() {
    return readouts.stream().filter(Readout::isOfCheck).map(Readout::site).toList();
  }
}
