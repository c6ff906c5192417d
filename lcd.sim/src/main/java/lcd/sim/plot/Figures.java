package lcd.sim.plot;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.List;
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
      List<Measurement> rows = select(tasks, options);
      if (rows.stream().anyMatch(row -> !row.keys().containsKey(Metadata.ROUNDS))) {
        warnings.accept("warning: rows that do not give their rounds are taken to have d rounds");
      }
      Figure figure =
          isThreshold(rows, options)
              ? ThresholdFigure.of(rows, options, warnings)
              : LambdaFigure.of(rows, options, warnings);
      if (figure.curves().size() > MAX_CURVES) {
        throw new InputException(
            "", "there are more than " + MAX_CURVES + " curves; choose some with --filter");
      }
      return figure;
    } catch (InputException e) {
      throw new InputException(file, e.reason());
    }
  }

  private static List<Measurement> select(List<TaskStats> tasks, PlotOptions options) {
    List<Measurement> all = tasks.stream().map(Measurement::of).filter(m -> m.shots() > 0).toList();
    if (all.isEmpty()) {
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
    List<Measurement> rows =
        all.stream()
            .filter(row -> options.filters().stream().allMatch(f -> f.accepts(row.keys())))
            .toList();
    if (rows.isEmpty()) {
      throw new InputException("", "no row passes the filters");
    }
    return rows;
  }

  private static boolean isThreshold(List<Measurement> rows, PlotOptions options) {
    if (options.kind() != PlotOptions.Kind.AUTO) {
      return options.kind() == PlotOptions.Kind.THRESHOLD;
    }
    return rows.stream()
        .collect(
            groupingBy(
                Measurement::distance, mapping(m -> m.keys().get(options.noiseKey()), toSet())))
        .values()
        .stream()
        .anyMatch(values -> values.size() >= LEAST_NOISE_VALUES);
  }
}
