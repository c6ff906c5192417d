package lcd.sim.plot;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcd.sim.results.Metadata;
import lcd.sim.results.NameKeys;
import lcd.sim.results.TaskStats;
import lcd.sim.statistics.Rate;

/**
 * A task as a point of a plot.
 *
 * @param keys the task's metadata, and its decoder under {@link #DECODER}
 * @param shots those that were not discarded
 */
record Measurement(SortedMap<String, String> keys, long shots, long errors, long discards) {
  static final String DECODER = "decoder";

  /** What sinter writes when it is not told what metadata to give. */
  static final String PATH = "path";

  /** Other tools' names for the distance and the rounds. */
  static final SortedMap<String, String> ALIASES =
      Collections.unmodifiableSortedMap(
          new TreeMap<>(
              Map.of(
                  "distance",
                  Metadata.DISTANCE,
                  "code_distance",
                  Metadata.DISTANCE,
                  "r",
                  Metadata.ROUNDS,
                  "num_rounds",
                  Metadata.ROUNDS)));

  /** {@code observables} is their number in a row that does not say. */
  static Measurement of(TaskStats task, int observables) {
    SortedMap<String, String> keys = new TreeMap<>(task.metadata().values());
    keys.put(DECODER, task.decoder());
    NameKeys.of(keys.getOrDefault(PATH, ""))
        .keys()
        .forEach((key, value) -> keys.putIfAbsent(key, Metadata.canonical(value)));
    ALIASES.forEach((alias, key) -> keys.computeIfAbsent(key, absent -> keys.get(alias)));
    if (observables > 1) {
      keys.putIfAbsent(Metadata.OBSERVABLES, Integer.toString(observables));
    }
    // Circuits in files named like hl-d5 and hl-d7 belong to one curve.
    String distance = Pattern.quote(keys.getOrDefault(Metadata.DISTANCE, "?"));
    keys.computeIfPresent(
        Metadata.EXPERIMENT,
        (key, name) -> name.replaceFirst("(^|[-_ .])d" + distance + "(?![0-9])", ""));
    return new Measurement(keys, task.shots() - task.discards(), task.errors(), task.discards());
  }

  double distance() {
    return number(Metadata.DISTANCE);
  }

  /** Returns the number of rounds, which is d when the metadata does not say. */
  double rounds() {
    return number(keys.containsKey(Metadata.ROUNDS) ? Metadata.ROUNDS : Metadata.DISTANCE);
  }

  OptionalDouble qubits() {
    return isPositive(Metadata.QUBITS)
        ? OptionalDouble.of(number(Metadata.QUBITS))
        : OptionalDouble.empty();
  }

  Rate perShot() {
    return Rate.of(errors, shots);
  }

  Rate perRound() {
    return perShot().perRound(rounds(), observables());
  }

  double observables() {
    return isPositive(Metadata.OBSERVABLES) ? number(Metadata.OBSERVABLES) : 1;
  }

  /** Says why the row has no place on a plot along a key, if it has none. */
  Optional<String> flaw(String axis) {
    if (shots == 0) {
      return Optional.of(discards > 0 ? "all its shots were discarded" : "it has no shots");
    }
    return Stream.concat(
            Stream.of(axis), Stream.of(Metadata.ROUNDS).filter(key -> keys.containsKey(key)))
        .filter(key -> !isPositive(key))
        .findFirst()
        .map(key -> "the plot needs a positive number '" + key + "'");
  }

  String skipped(String reason) {
    return "warning: the row (" + describe(keys) + ") is skipped: " + reason;
  }

  /** Returns a key's value, which {@link #flaw} has checked. */
  double number(String key) {
    return Double.parseDouble(keys.get(key));
  }

  private boolean isPositive(String key) {
    return Metadata.isNumber(keys.getOrDefault(key, "")) && number(key) > 0;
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
