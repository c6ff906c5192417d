package lcd.sim.sweep;

import java.util.List;
import lcd.sim.results.TaskStats;

/** Where totals are kept between runs. */
public interface Ledger {
  /** Keeps nothing. */
  Ledger NONE =
      new Ledger() {
        @Override
        public TaskStats earlier(TaskStats empty) {
          return empty;
        }

        @Override
        public void update(List<TaskStats> totals) {}
      };

  /** Returns the totals so far of a task, which is given with no shots. */
  TaskStats earlier(TaskStats empty);

  /** Replaces the totals of a point's tasks, all in one step. */
  void update(List<TaskStats> totals);
}
