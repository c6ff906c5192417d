package lcd.model.errors;

import static lcd.model.circuit.Pauli.X_PART;
import static lcd.model.circuit.Pauli.Y_PARTS;
import static lcd.model.circuit.Pauli.Z_PART;

import java.util.List;
import lcd.model.circuit.Gate;
import lcd.model.circuit.Instruction;

/** Gathers the leakage of a backward walk into each qubit's lifetime, from reset to reset. */
final class LeakageNoise {
  /** Stands in for the infinite hazard of a certain relaxation. */
  private static final double CERTAIN = 50;

  /** How leakage splits a symptom counts only where no Pauli channel says otherwise. */
  private static final double[] NO_CHANCES = new double[4];

  private final Sensitivity sensitivity;
  private final Symptoms symptoms;
  private final Splits splits;
  private final Lifetime[] lifetimes;
  private final LeakWindows windows;
  private final int[] outcomes = new int[4];

  LeakageNoise(int qubits, Sensitivity sensitivity, Symptoms symptoms, Splits splits) {
    this.sensitivity = sensitivity;
    this.symptoms = symptoms;
    this.splits = splits;
    lifetimes = new Lifetime[qubits];
    windows = new LeakWindows(symptoms, splits);
  }

  void add(Instruction instruction) {
    Gate gate = instruction.gate();
    if (!gate.seals() && gate.kind() != Gate.Kind.LEAKAGE) {
      return;
    }
    double chance = instruction.arg(0);
    double hazard = Math.min(CERTAIN, -Math.log1p(-chance));
    for (int k = instruction.targetCount() - 1; k >= 0; k--) {
      int qubit = instruction.qubit(k);
      Lifetime lifetime = lifetime(qubit);
      if (gate.seals()) {
        close(lifetime);
      } else if (gate == Gate.RELAX) {
        lifetime.relax(hazard);
      } else if (gate == Gate.HERALD_LEAKAGE_EVENT) {
        int record = sensitivity.ofRecord(k);
        lifetime.add(Lifetime.Kind.HERALD, record, Symptoms.NONE, chance, instruction.arg(1));
      } else if (chance > 0) {
        scramble(lifetime, Lifetime.Kind.LEAK, qubit, chance);
      }
    }
  }

  void pair(int a, int b) {
    scramble(lifetime(a), Lifetime.Kind.GATE, b, 0);
    scramble(lifetime(b), Lifetime.Kind.GATE, a, 0);
  }

  /** Ends the walk. */
  List<LeakWindow> finish() {
    for (Lifetime lifetime : lifetimes) {
      if (lifetime != null) {
        close(lifetime);
      }
    }
    return windows.all();
  }

  private Lifetime lifetime(int qubit) {
    if (lifetimes[qubit] == null) {
      lifetimes[qubit] = new Lifetime();
    }
    return lifetimes[qubit];
  }

  /** A scrambled qubit has two independent flips, X and Z. */
  private void scramble(Lifetime lifetime, Lifetime.Kind kind, int qubit, double chance) {
    int x = sensitivity.of(qubit, X_PART);
    int z = sensitivity.of(qubit, Z_PART);
    if (Math.max(symptoms.detectorCount(x), symptoms.detectorCount(z)) > 2) {
      outcomes[X_PART] = x;
      outcomes[Z_PART] = z;
      outcomes[Y_PARTS] = symptoms.xor(x, z);
      splits.learn(outcomes, NO_CHANCES);
    }
    lifetime.add(kind, x, z, chance, 0);
  }

  private void close(Lifetime lifetime) {
    windows.add(lifetime);
    lifetime.clear();
  }
}
