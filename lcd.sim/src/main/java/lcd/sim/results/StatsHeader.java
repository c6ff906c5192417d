package lcd.sim.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcd.runtime.InputException;
import org.apache.commons.csv.CSVFormat;

/** The columns that a header line of sinter's CSV gives the rows below it. */
record StatsHeader(List<String> names, char delimiter, int line) {
  static final String CUSTOM_COUNTS = "custom_counts";

  private static final List<String> NEEDED =
      List.of("shots", "errors", "discards", "seconds", "decoder", "strong_id", "json_metadata");

  static final StatsHeader STANDARD = new StatsHeader(NEEDED, ',', 1);

  static boolean isHeader(List<String> names) {
    return names.containsAll(NEEDED);
  }

  void check(String file, Consumer<String> warnings) {
    List<String> missing = new ArrayList<>(NEEDED);
    missing.removeAll(names);
    if (!missing.isEmpty()) {
      throw new InputException(
          file, line, 0, "expected sinter's header; it lacks " + String.join(", ", missing));
    }
    for (String name : names) {
      boolean known = NEEDED.contains(name) || name.equals(CUSTOM_COUNTS);
      if (known && Collections.frequency(names, name) > 1) {
        throw new InputException(file, line, 0, "the column " + name + " comes twice");
      }
      if (!known && !name.isEmpty()) {
        warnings.accept(file + ":" + line + ": warning: the column '" + name + "' is not read");
      }
    }
  }

  boolean hasCustomCounts() {
    return names.contains(CUSTOM_COUNTS);
  }

  /** Returns a task's line, without its end. Custom counts come last if they have no column. */
  String format(TaskStats task) {
    return Stream.concat(
            names.stream(), hasCustomCounts() ? Stream.empty() : Stream.of(CUSTOM_COUNTS))
        .map(name -> cell(task, name))
        .collect(Collectors.joining(String.valueOf(delimiter)));
  }

  private String cell(TaskStats task, String name) {
    return switch (name) {
      case "shots" -> String.format(Locale.ROOT, "%10d", task.shots());
      case "errors" -> String.format(Locale.ROOT, "%10d", task.errors());
      case "discards" -> String.format(Locale.ROOT, "%10d", task.discards());
      case "seconds" -> String.format(Locale.ROOT, "%8.3f", task.seconds());
      case "decoder" -> quoted(task.decoder());
      case "strong_id" -> quoted(task.strongId());
      case "json_metadata" -> quoted(task.metadata().json());
      case CUSTOM_COUNTS ->
          task.customCounts().isEmpty() ? "" : quoted(Metadata.GSON.toJson(task.customCounts()));
      default -> "";
    };
  }

  private String quoted(String text) {
    return CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get().format(text);
  }
}
