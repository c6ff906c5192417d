package lcd.sim.sweep;

import java.util.OptionalLong;
import lcd.sim.results.TaskStats;

/**
 * When a point is done: at {@code maxShots}, or once every decoder has made {@code maxErrors}
 * mistakes. Counts from earlier runs are included. {@link #UNLIMITED} switches a limit off.
 *
 * @param seed without one, a point goes on with the seed of its earlier counts, or draws one
 */
public record Budget(long maxShots, long maxErrors, OptionalLong seed) {
  /** More than can ever be sampled. */
  public static final long UNLIMITED = TaskStats.MAX_COUNT;
}
