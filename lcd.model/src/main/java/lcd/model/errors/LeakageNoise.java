package lcd.model.errors;

import static lcd.model.circuit.Pauli.X_PART;
import static lcd.model.circuit.Pauli.Y_PARTS;
import static lcd.model.circuit.Pauli.Z_PART;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcd.model.circuit.Gate;
import lcd.model.circuit.Instruction;
import lcd.model.errors.LeakWindow.Exposure;
import lcd.runtime.internal.arrays.IntList;

/** Gathers the leakage of a backward walk, a qubit's lifetime at a time, into windows. */
final class LeakageNoise {
  /** Stands in for the infinite hazard of a certain relaxation. */
  private static final double CERTAIN = 50;

  private final Sensitivity sensitivity;
  private final Symptoms symptoms;
  private final Splits splits;
  private final Lifetime[] lifetimes;
  private final List<LeakWindow> windows = new ArrayList<>();
  private final int[] outcomes = new int[4];
  private final IntList parts = new IntList();
  private final List<Exposure> touched = new ArrayList<>();

  /** The open window's exposures, and each symptom's place among them, from 1. */
  private final List<Exposure> exposures = new ArrayList<>();

  private int[] placeOfSymptom = new int[1024];

  LeakageNoise(int qubits, Sensitivity sensitivity, Symptoms symptoms, Splits splits) {
    this.sensitivity = sensitivity;
    this.symptoms = symptoms;
    this.splits = splits;
    lifetimes = new Lifetime[qubits];
  }

  void add(Instruction instruction) {
    Gate gate = instruction.gate();
    boolean seals =
        gate == Gate.RL || gate.kind() == Gate.Kind.RESET || gate.kind() == Gate.Kind.MEASURE_RESET;
    if (!seals && gate.kind() != Gate.Kind.LEAKAGE) {
      return;
    }
    double chance = instruction.arg(0);
    double hazard = Math.min(CERTAIN, -Math.log1p(-chance));
    for (int k = instruction.targetCount() - 1; k >= 0; k--) {
      int qubit = instruction.qubit(k);
      Lifetime lifetime = lifetime(qubit);
      if (seals) {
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
    return windows;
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
      splits.learn(outcomes, 4);
    }
    lifetime.add(kind, x, z, chance, 0);
  }

  /**
   * Cuts a lifetime into windows, each up to a herald or the end. A later herald lists only its own
   * window's edges: the earlier herald fires too if the leak is that old, and listing them again
   * would take quadratic space.
   */
  private void close(Lifetime lifetime) {
    double total = 0;
    double leaked = 0;
    double relaxation = lifetime.size() == 0 ? 0 : lifetime.event(0).relaxation();
    int gates = 0;
    for (int k = 0; k < lifetime.size(); k++) {
      Lifetime.Event event = lifetime.event(k);
      double survival = Math.exp(event.relaxation() - relaxation);
      relaxation = event.relaxation();
      leaked *= survival;
      if (event.kind() == Lifetime.Kind.HERALD) {
        if (event.first() != Symptoms.NONE) {
          endWindow(event, total, leaked, gates);
        }
        continue;
      }
      double fresh = event.chance() * (1 - leaked);
      total += event.chance();
      leaked += fresh;
      gates += event.kind() == Lifetime.Kind.GATE ? 1 : 0;
      if (total > 0) {
        for (Exposure exposure : exposuresOf(event)) {
          if (event.kind() == Lifetime.Kind.GATE) {
            exposure.byPartner(total, leaked, relaxation, gates);
          } else {
            exposure.byLeak(event.chance(), fresh, relaxation, gates);
          }
        }
      }
    }
    if (!exposures.isEmpty()) {
      endWindow(new Lifetime.Event(Lifetime.Kind.HERALD, 0, 0, 1, 0, 0), total, leaked, gates);
    }
    lifetime.clear();
  }

  /** Returns the exposures of an event's parts, each once, in a list that is reused. */
  private List<Exposure> exposuresOf(Lifetime.Event event) {
    parts.clear();
    addParts(event.first());
    addParts(event.second());
    touched.clear();
    for (int k = 0; k < parts.size(); k++) {
      int symptom = parts.get(k);
      if (symptom >= placeOfSymptom.length) {
        placeOfSymptom = Arrays.copyOf(placeOfSymptom, 2 * symptom);
      }
      if (placeOfSymptom[symptom] == 0) {
        exposures.add(new Exposure(symptom));
        placeOfSymptom[symptom] = exposures.size();
      }
      Exposure exposure = exposures.get(placeOfSymptom[symptom] - 1);
      if (!touched.contains(exposure)) {
        touched.add(exposure);
      }
    }
    return touched;
  }

  private void addParts(int symptom) {
    if (symptoms.detectorCount(symptom) > 2) {
      splits.addParts(symptom, parts);
    } else if (symptom != Symptoms.NONE) {
      parts.add(symptom);
    }
  }

  private void endWindow(Lifetime.Event herald, double total, double leaked, int gates) {
    exposures.forEach(exposure -> placeOfSymptom[exposure.symptom()] = 0);
    windows.add(new LeakWindow(herald, total, leaked, gates, List.copyOf(exposures)));
    exposures.clear();
  }
}
