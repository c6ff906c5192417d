package lcd.sim.results;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lcd.sim.statistics.Rate;

/** The logical error rates of one point's decoders, for people to read. */
public final class RateReport {
  private RateReport() {}

  /** Returns a heading and a table; the tasks share their metadata and their shots. */
  public static String of(List<TaskStats> tasks, long rounds) {
    Map<String, String> keys = tasks.get(0).metadata().values();
    String name = keys.remove(Metadata.EXPERIMENT);
    int observables = Integer.parseInt(keys.getOrDefault(Metadata.OBSERVABLES, "1"));
    TextTable table =
        new TextTable("decoder", "errors", "logical error rate per shot [95%]", "per round [95%]");
    for (TaskStats task : tasks) {
      Rate perShot = Rate.of(task.errors(), task.shots());
      table.add(
          task.decoder(),
          Long.toString(task.errors()),
          perShot.toString(),
          perShot.perRound((double) rounds, observables).toString());
    }
    return name
        + keys.entrySet().stream()
            .map(Object::toString)
            .collect(Collectors.joining(", ", " (", ")"))
        + (": " + tasks.get(0).shots() + " shots, seed ")
        + Long.toUnsignedString(tasks.get(0).seeds().get(0))
        + "\n\n"
        + table;
  }
}
