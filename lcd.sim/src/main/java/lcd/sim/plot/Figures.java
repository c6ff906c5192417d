package lcd.sim.plot;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lcd.runtime.InputException;
import lcd.sim.results.Metadata;
import lcd.sim.results.TaskStats;

/** Chooses the rows and the kind of plot. */
public final class Figures {
  /** Past this a legend cannot be read. */
  private static final int MAX_CURVES = 60;

  private static final int LEAST_NOISE_VALUES = 3;

  private Figures() {}

  /** Returns the figure of some counts. Messages call their source {@code file}. */
  public static Figure of(
      String file, List<TaskStats> tasks, PlotOptions options, Consumer<String> warnings) {
    try {
      List<Measurement> rows =
          plottable(select(tasks, options, warnings), Metadata.DISTANCE, warnings);
      boolean threshold = isThreshold(rows, options);
      rows = threshold ? plottable(rows, options.noiseKey(), warnings) : rows;
      for (Measurement row : rows) {
        if (row.perRound().isSaturated()) {
          warnings.accept(
              "warning: the row ("
                  + Measurement.describe(row.keys())
                  + ") is no better than guessing, so it has no rate per round; if it has several observables, say so with --observables");
        }
      }
      if (rows.stream().anyMatch(row -> !row.keys().containsKey(Metadata.ROUNDS))) {
        warnings.accept("warning: rows that do not give their rounds are taken to have d rounds");
      }
      Figure figure =
          threshold
              ? ThresholdFigure.of(rows, options, warnings)
              : LambdaFigure.of(rows, options, warnings);
      if (figure.curves().stream().allMatch(curve -> curve.points().isEmpty())) {
        throw new InputException("", "no row has a rate per round");
      }
      if (figure.curves().size() > MAX_CURVES) {
        throw new InputException(
            "", "there are more than " + MAX_CURVES + " curves; choose some with --filter");
      }
      return figure;
    } catch (InputException e) {
      throw new InputException(file, e.reason());
    }
  }

  private static List<Measurement> select(
      List<TaskStats> tasks, PlotOptions options, Consumer<String> warnings) {
    List<Measurement> all =
        tasks.stream().map(task -> Measurement.of(task, options.observables())).toList();
    if (all.stream().allMatch(row -> row.shots() + row.discards() == 0)) {
      throw new InputException("", "there is no row with shots");
    }
    for (String key :
        Stream.concat(options.groupBy().stream(), options.filters().stream().map(Filter::key))
            .toList()) {
      if (all.stream().noneMatch(row -> row.keys().containsKey(key))) {
        throw new InputException(
            "", "no row has the key '" + key + "'; the first has " + all.get(0).keys().keySet());
      }
    }
    for (Filter filter : options.filters()) {
      long without = all.stream().filter(row -> !row.keys().containsKey(filter.key())).count();
      if (without > 0 && !filter.accepts(Map.of())) {
        warnings.accept(
            "warning: the filter leaves out "
                + without
                + (without == 1 ? " row that has" : " rows that have")
                + " no key '"
                + filter.key()
                + "'");
      }
    }
    List<Measurement> rows =
        all.stream()
            .filter(row -> options.filters().stream().allMatch(f -> f.accepts(row.keys())))
            .toList();
    if (rows.isEmpty()) {
      throw new InputException("", "no row passes the filters");
    }
    return rows;
  }

  /** Names and skips the rows that have no place along an axis. */
  private static List<Measurement> plottable(
      List<Measurement> rows, String axis, Consumer<String> warnings) {
    List<Measurement> kept = rows.stream().filter(row -> row.flaw(axis).isEmpty()).toList();
    if (kept.isEmpty()) {
      throw new InputException(
          "",
          "no row can be plotted; in the first ("
              + Measurement.describe(rows.get(0).keys())
              + "), "
              + rows.get(0).flaw(axis).orElseThrow());
    }
    rows.forEach(row -> row.flaw(axis).ifPresent(flaw -> warnings.accept(row.skipped(flaw))));
    return kept;
  }

  private static boolean isThreshold(List<Measurement> rows, PlotOptions options) {
    if (options.kind() != PlotOptions.Kind.AUTO) {
      return options.kind() == PlotOptions.Kind.THRESHOLD;
    }
    return rows.stream()
        .filter(row -> row.flaw(options.noiseKey()).isEmpty())
        .collect(
            groupingBy(
                Measurement::distance, mapping(m -> m.keys().get(options.noiseKey()), toSet())))
        .values()
        .stream()
        .anyMatch(values -> values.size() >= LEAST_NOISE_VALUES);
  }
}
