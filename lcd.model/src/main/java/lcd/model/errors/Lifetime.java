package lcd.model.errors;

import java.util.Arrays;

/**
 * What happens to one qubit between two resets, as far as leakage goes. The backward walk appends,
 * so the last event is the earliest.
 */
final class Lifetime {
  enum Kind {
    /** The qubit may leak here, which scrambles the qubit itself. */
    LEAK,
    /** A two-qubit gate, which scrambles the partner if the qubit is leaked. */
    GATE,
    HERALD
  }

  /**
   * One event.
   *
   * @param first a symptom that a scrambled qubit shows; for a herald, its record's symptom
   * @param second the scrambled qubit's other symptom
   * @param chance of leaking; for a herald, of a miss
   * @param falseChance of a false herald
   * @param relaxation the hazard of relaxing between this event and the lifetime's end
   */
  record Event(
      Kind kind, int first, int second, double chance, double falseChance, double relaxation) {}

  private Event[] events = new Event[16];
  private int size;
  private double relaxation;

  void add(Kind kind, int first, int second, double chance, double falseChance) {
    if (size == events.length) {
      events = Arrays.copyOf(events, 2 * size);
    }
    events[size++] = new Event(kind, first, second, chance, falseChance, relaxation);
  }

  void relax(double hazard) {
    relaxation += hazard;
  }

  int size() {
    return size;
  }

  /** Returns the {@code k}th event in the order of time. */
  Event event(int k) {
    return events[size - 1 - k];
  }

  void clear() {
    size = 0;
    relaxation = 0;
  }
}
