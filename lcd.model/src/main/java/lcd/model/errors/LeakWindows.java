package lcd.model.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcd.model.errors.LeakWindow.Exposure;
import lcd.model.errors.Lifetime.Event;
import lcd.model.errors.Lifetime.Kind;
import lcd.runtime.internal.arrays.IntList;

/**
 * Cuts lifetimes into windows, each up to a herald or the end. A later herald lists only its own
 * window's edges: the earlier herald fires too if the leak is that old, and listing them again
 * would take quadratic space.
 */
final class LeakWindows {
  /** Ends a lifetime's last window like a herald that is always missed. */
  private static final Event NO_HERALD =
      new Event(Kind.HERALD, Symptoms.NONE, Symptoms.NONE, 1, 0, 0);

  /** How one symptom of the open window depends on the time of the leak. */
  private static final class Reach {
    /** The leak probability that comes early enough to reach it, without and with relaxation. */
    double early;

    double relaxed;
    double relaxation;
    int lastGate;
    int lastPartnerGate = -1;
  }

  private final Symptoms symptoms;
  private final Splits splits;
  private final List<LeakWindow> windows = new ArrayList<>();

  /** Most qubits and rounds differ only in their symptoms, so their numbers are held once. */
  private final Map<List<Exposure>, List<Exposure>> shared = new HashMap<>();

  private final IntList parts = new IntList();

  /** The open window's symptoms, the reach of each, and each symptom's place among them, from 1. */
  private final IntList open = new IntList();

  private final List<Reach> reaches = new ArrayList<>();
  private int[] placeOfSymptom = new int[1024];

  /** Of the lifetime so far: the summed chances of leaking, and the chance of being leaked now. */
  private double total;

  private double leaked;
  private int gates;

  LeakWindows(Symptoms symptoms, Splits splits) {
    this.symptoms = symptoms;
    this.splits = splits;
  }

  List<LeakWindow> all() {
    return windows;
  }

  void add(Lifetime lifetime) {
    total = 0;
    leaked = 0;
    gates = 0;
    double relaxation = lifetime.size() == 0 ? 0 : lifetime.event(0).relaxation();
    for (int k = 0; k < lifetime.size(); k++) {
      Event event = lifetime.event(k);
      leaked *= Math.exp(event.relaxation() - relaxation);
      relaxation = event.relaxation();
      if (event.kind() != Kind.HERALD) {
        scramble(event);
      } else if (event.first() != Symptoms.NONE) {
        endWindow(event);
      }
    }
    if (!open.isEmpty()) {
      endWindow(NO_HERALD);
    }
  }

  private void scramble(Event event) {
    double fresh = event.chance() * (1 - leaked);
    total += event.chance();
    leaked += fresh;
    gates += event.kind() == Kind.GATE ? 1 : 0;
    if (total == 0) {
      return;
    }
    parts.clear();
    addParts(event.first());
    addParts(event.second());
    for (int k = 0; k < parts.size(); k++) {
      if (isRepeated(k)) {
        continue;
      }
      Reach reach = reachOf(parts.get(k));
      if (event.kind() == Kind.GATE) {
        // Every leak so far reaches a gate's partner.
        reach.early = total;
        reach.relaxed = Math.max(reach.relaxed, leaked);
        reach.lastPartnerGate = gates;
      } else {
        // Only a leak at this very place scrambles the qubit here.
        reach.early += event.chance();
        reach.relaxed += fresh;
      }
      reach.relaxation = event.relaxation();
      reach.lastGate = gates;
    }
  }

  private void addParts(int symptom) {
    if (symptoms.detectorCount(symptom) > 2) {
      splits.addParts(symptom, parts);
    } else if (symptom != Symptoms.NONE) {
      parts.add(symptom);
    }
  }

  private boolean isRepeated(int part) {
    int first = 0;
    while (parts.get(first) != parts.get(part)) {
      first++;
    }
    return first < part;
  }

  private Reach reachOf(int symptom) {
    if (symptom >= placeOfSymptom.length) {
      placeOfSymptom = Arrays.copyOf(placeOfSymptom, 2 * symptom);
    }
    if (placeOfSymptom[symptom] == 0) {
      open.add(symptom);
      reaches.add(new Reach());
      placeOfSymptom[symptom] = open.size();
    }
    return reaches.get(placeOfSymptom[symptom] - 1);
  }

  private void endWindow(Event herald) {
    double rightly = leaked * (1 - herald.chance());
    double heraldChance = rightly + (1 - leaked) * herald.falseChance();
    double trueShare = herald.falseChance() == 0 ? 1 : rightly / heraldChance;
    List<Exposure> exposures = new ArrayList<>(open.size());
    for (int k = 0; k < open.size(); k++) {
      Reach reach = reaches.get(k);
      double prior = Math.min(1, reach.relaxed) / 2;
      double stillLeaked = Math.exp(herald.relaxation() - reach.relaxation);
      exposures.add(
          new Exposure(
              prior,
              prior * (1 - stillLeaked * (1 - herald.chance())),
              trueShare * reach.early / total / 2,
              gates - reach.lastGate + 1,
              reach.lastPartnerGate < 0 ? 0 : gates - reach.lastPartnerGate + 1));
      placeOfSymptom[open.get(k)] = 0;
    }
    windows.add(
        new LeakWindow(
            herald.first(),
            heraldChance,
            open.toArray(),
            shared.computeIfAbsent(exposures, first -> first)));
    open.clear();
    reaches.clear();
  }
}
