package lcd.model.errors;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lcd.model.circuit.CircuitIndex;
import lcd.model.circuit.Instruction;
import lcd.runtime.internal.arrays.IntRows;

/**
 * What one backward pass finds in a circuit.
 *
 * @param model the Pauli noise and erasures, decomposed; leakage is not independent, so it stands
 *     apart
 * @param leakage what each qubit's leakage can do, in the model's symptoms
 */
public record ErrorAnalysis(ErrorModel model, List<LeakWindow> leakage) {
  /**
   * Analyses a circuit in time linear in its size.
   *
   * @throws lcd.runtime.InputException if a detector or observable is not deterministic
   */
  public static ErrorAnalysis of(CircuitIndex index, Consumer<Warning> warnings) {
    Symptoms symptoms = new Symptoms();
    Splits splits = new Splits(symptoms);
    Sensitivity sensitivity = new Sensitivity(index, symptoms);
    PauliNoise pauli = new PauliNoise(index, sensitivity, symptoms, splits);
    LeakageNoise leakage =
        new LeakageNoise(index.circuit().qubitCount(), sensitivity, symptoms, splits);
    boolean leaks = index.circuit().hasLeakage();
    sensitivity.walk(
        new Sensitivity.Listener() {
          @Override
          public void before(int at, Instruction instruction) {
            pauli.add(at, instruction);
            if (leaks) {
              leakage.add(instruction);
            }
          }

          @Override
          public void pair(int a, int b) {
            if (leaks) {
              leakage.pair(a, b);
            }
          }
        });
    List<LeakWindow> windows = leakage.finish();

    warnOfTwins(index, warnings);

    ErrorModel.Builder model = new ErrorModel.Builder(index.circuit().source(), symptoms);
    for (int detector = 0; detector < index.detectorCount(); detector++) {
      model.detector(detector, index.isHerald(detector), index.detectorCoordinates(detector));
    }
    model.observable(index.circuit().observableCount() - 1);
    pauli.addTo(model);
    ErrorModel decomposed = Decomposition.ofCircuit(model.build(), splits);
    symptoms.trim();
    return new ErrorAnalysis(decomposed, windows);
  }

  private static void warnOfTwins(CircuitIndex index, Consumer<Warning> warnings) {
    IntRows records = index.detectorRecords();
    Symptoms sets = new Symptoms();
    Map<Integer, Integer> firstDetector = new HashMap<>();
    for (int detector = 0; detector < records.rowCount(); detector++) {
      int set = sets.of(records.row(detector));
      Integer twin = firstDetector.putIfAbsent(set, detector);
      if (twin != null && set != Symptoms.NONE) {
        int line = index.placeOfDetector(twin).line();
        warnings.accept(
            new Warning(
                index.circuit().source(),
                index.placeOfDetector(detector),
                "detector D"
                    + detector
                    + " is on the same records as D"
                    + twin
                    + (line > 0 ? " at line " + line : "")
                    + ", so every error there is counted twice"));
        return;
      }
    }
  }
}
