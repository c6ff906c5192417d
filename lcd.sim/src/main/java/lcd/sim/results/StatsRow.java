package lcd.sim.results;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcd.runtime.InputException;

/** The cells of one row of sinter's CSV, under their header. It ends on {@code line}. */
record StatsRow(String file, int line, StatsHeader header, List<String> cells, int firstLine) {
  String strongId() {
    return cell("strong_id");
  }

  TaskStats task() {
    if (cells.stream().skip(header.names().size()).anyMatch(cell -> !cell.isEmpty())) {
      throw error("expected " + header.names().size() + " cells but found " + cells.size());
    }
    long shots = count("shots", cell("shots"));
    long errors = count("errors", cell("errors"));
    long discards = count("discards", cell("discards"));
    if (errors + discards > shots) {
      throw error("there are more errors and discards than shots");
    }
    String seconds = cell("seconds");
    if (!Metadata.isNumber(seconds) || seconds.startsWith("-")) {
      throw error(
          "seconds must be a number, not '"
              + seconds
              + (seconds.contains(",") ? "'; write a decimal point, not a comma" : "'"));
    }
    json("json_metadata");
    TaskStats task =
        new TaskStats(
            cell("strong_id"),
            cell("decoder"),
            new Metadata(cell("json_metadata")),
            shots,
            errors,
            discards,
            Double.parseDouble(seconds),
            customCounts());
    if (task.shotsWithoutSeed() < 0) {
      throw error("custom_counts lists more shots by seed than the row has");
    }
    return task;
  }

  private Map<String, Long> customCounts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    int index = header.names().indexOf("custom_counts");
    if (index >= 0 && index < cells.size() && !cells.get(index).isEmpty()) {
      if (!(json("custom_counts") instanceof JsonObject object)) {
        throw error("custom_counts must be a JSON object");
      }
      object.asMap().forEach((name, value) -> counts.put(name, count(name, value.toString())));
    }
    return counts;
  }

  private JsonElement json(String column) {
    try {
      return Metadata.parse(cell(column));
    } catch (JsonParseException e) {
      throw error(column + " is not JSON");
    }
  }

  // Digits only: a spreadsheet's 1.23E+07 has lost some, and 1.000 may mean a thousand.
  private long count(String what, String text) {
    if (!text.matches("[0-9]{1,18}") || Long.parseLong(text) > TaskStats.MAX_COUNT) {
      throw error(what + " must be plain digits, at most 10^15, not '" + text + "'");
    }
    return Long.parseLong(text);
  }

  private String cell(String column) {
    int index = header.names().indexOf(column);
    if (index >= cells.size() || cells.get(index).isEmpty()) {
      throw error("the row has no " + column);
    }
    return cells.get(index);
  }

  private InputException error(String reason) {
    return new InputException(file, line, 0, reason);
  }
}
