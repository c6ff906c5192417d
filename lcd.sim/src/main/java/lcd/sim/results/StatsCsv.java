package lcd.sim.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import lcd.runtime.InputException;
import lcd.runtime.internal.io.TextInput;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads and writes sinter's CSV. Rows of one task are added up as they are read. */
public final class StatsCsv {
  /** The first line, as sinter pads it. */
  public static final String HEADER =
      "     shots,    errors,  discards, seconds,decoder,strong_id,json_metadata,custom_counts\n";

  private static final int MAX_BYTES = 64 << 20;

  private static final List<String> COLUMNS =
      List.of(HEADER.replace(" ", "").strip().split(",", -1));
  private static final List<String> NEEDED = COLUMNS.subList(0, COLUMNS.size() - 1);

  private StatsCsv() {}

  /** Returns the header and a line for each task. */
  public static String write(Collection<TaskStats> tasks) {
    StringBuilder text = new StringBuilder(HEADER);
    tasks.forEach(task -> text.append(line(task)));
    return text.toString();
  }

  /** Returns a task's line. */
  public static String line(TaskStats task) {
    return String.format(
            Locale.ROOT,
            "%10d,%10d,%10d,%8.3f,",
            task.shots(),
            task.errors(),
            task.discards(),
            task.seconds())
        + CSVFormat.DEFAULT.format(
            task.decoder(),
            task.strongId(),
            task.metadata().json(),
            task.customCounts().isEmpty() ? "" : Metadata.GSON.toJson(task.customCounts()))
        + "\n";
  }

  /** Reads several files. Shots that two of them both hold are refused, not counted twice. */
  public static List<TaskStats> read(List<Path> files, Consumer<String> warnings) {
    Map<String, TaskStats> tasks = new LinkedHashMap<>();
    for (Path file : files) {
      for (TaskStats task : parse(file.toString(), TextInput.read(file, MAX_BYTES), warnings)) {
        add(tasks, task, file.toString(), 0);
      }
    }
    return List.copyOf(tasks.values());
  }

  /** Reads the text of one file. A header may come again, as when files were concatenated. */
  public static List<TaskStats> parse(String file, String text, Consumer<String> warnings) {
    Map<String, TaskStats> tasks = new LinkedHashMap<>();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiterOf(text))
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<String> header = null;
    int line = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        line = (int) parser.getCurrentLineNumber();
        List<String> cells = record.stream().map(String::strip).toList();
        if (cells.stream().allMatch(String::isEmpty)) {
          continue;
        }
        List<String> names = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        if (header == null || names.containsAll(NEEDED)) {
          header = checkedHeader(names, file, line, warnings);
        } else {
          add(tasks, new StatsRow(file, line, header, cells).task(), file, line);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          file, line + 1, 0, "a quoted cell does not end, or has text after its closing quote");
    }
    return List.copyOf(tasks.values());
  }

  private static List<String> checkedHeader(
      List<String> names, String file, int line, Consumer<String> warnings) {
    List<String> missing = new ArrayList<>(NEEDED);
    missing.removeAll(names);
    if (!missing.isEmpty()) {
      throw new InputException(
          file, line, 0, "expected sinter's header; it lacks " + String.join(", ", missing));
    }
    for (String name : names) {
      if (COLUMNS.contains(name) && Collections.frequency(names, name) > 1) {
        throw new InputException(file, line, 0, "the column " + name + " comes twice");
      }
      if (!COLUMNS.contains(name) && !name.isEmpty()) {
        warnings.accept(file + ":" + line + ": warning: the column '" + name + "' is left out");
      }
    }
    return names;
  }

  // A spreadsheet saves with semicolons or tabs in some countries.
  private static char delimiterOf(String text) {
    String header = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    for (char delimiter : new char[] {',', ';', '\t', '|'}) {
      if (header.indexOf(delimiter) >= 0) {
        return delimiter;
      }
    }
    return ',';
  }

  private static void add(Map<String, TaskStats> tasks, TaskStats task, String file, int line) {
    TaskStats earlier = tasks.get(task.strongId());
    if (earlier == null) {
      tasks.put(task.strongId(), task);
      return;
    }
    String clash = null;
    if (!earlier.decoder().equals(task.decoder())
        || !earlier.metadata().values().equals(task.metadata().values())) {
      clash = "has the strong_id of an earlier row, but another decoder or metadata";
    } else if (!Collections.disjoint(earlier.seeds(), task.seeds())) {
      clash = "has the seed of an earlier row, so their shots would be counted twice";
    } else if (earlier.shots() + task.shots() > TaskStats.MAX_COUNT) {
      clash = "has more than " + TaskStats.MAX_COUNT + " shots";
    }
    if (clash != null) {
      throw new InputException(
          file, line, 0, task.decoder() + " at " + task.metadata().json() + " " + clash);
    }
    tasks.put(task.strongId(), earlier.plus(task));
  }
}
