package lcd.sim.plot;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import lcd.runtime.InputException;
import lcd.sim.results.Metadata;
import lcd.sim.results.TaskStats;
import lcd.sim.statistics.Rate;

/**
 * A task as a point of a plot.
 *
 * @param keys the task's metadata, and its decoder under {@link #DECODER}
 * @param shots those that were not discarded
 */
record Measurement(SortedMap<String, String> keys, long shots, long errors) {
  static final String DECODER = "decoder";

  static Measurement of(TaskStats task) {
    SortedMap<String, String> keys = new TreeMap<>(task.metadata().values());
    keys.put(DECODER, task.decoder());
    if (!keys.containsKey(Metadata.ROUNDS) && keys.containsKey("r")) {
      keys.put(Metadata.ROUNDS, keys.remove("r"));
    }
    // Circuits in files named like hl-d5 and hl-d7 belong to one curve.
    String distance = Pattern.quote(keys.getOrDefault(Metadata.DISTANCE, "?"));
    keys.computeIfPresent(
        Metadata.EXPERIMENT,
        (key, name) -> name.replaceFirst("(^|[-_ .])d" + distance + "(?![0-9])", ""));
    return new Measurement(keys, task.shots() - task.discards(), task.errors());
  }

  double distance() {
    return number(Metadata.DISTANCE);
  }

  /** Returns the number of rounds, which is d when the metadata does not say. */
  double rounds() {
    return number(keys.containsKey(Metadata.ROUNDS) ? Metadata.ROUNDS : Metadata.DISTANCE);
  }

  OptionalDouble qubits() {
    return keys.containsKey(Metadata.QUBITS)
        ? OptionalDouble.of(number(Metadata.QUBITS))
        : OptionalDouble.empty();
  }

  Rate perShot() {
    return Rate.of(errors, shots);
  }

  Rate perRound() {
    return perShot().perRound(rounds());
  }

  double number(String key) {
    String value = keys.getOrDefault(key, "");
    if (!Metadata.isNumber(value) || Double.parseDouble(value) <= 0) {
      throw new InputException(
          "", "the plot needs a positive number '" + key + "' in the row of " + describe(keys));
    }
    return Double.parseDouble(value);
  }

  /** Returns a label such as {@code pregrow, hl, p=0.001}. */
  static String describe(Map<String, String> keys) {
    StringBuilder label = new StringBuilder(keys.getOrDefault(DECODER, ""));
    keys.forEach(
        (key, value) -> {
          if (!key.equals(DECODER) && !value.isEmpty()) {
            label.append(label.isEmpty() ? "" : ", ");
            label.append(key.equals(Metadata.EXPERIMENT) ? "" : key + "=").append(value);
          }
        });
    return Figure.printable(label.toString());
  }
}
