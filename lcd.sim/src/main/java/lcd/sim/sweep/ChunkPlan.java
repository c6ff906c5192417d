package lcd.sim.sweep;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import lcd.sim.results.TaskStats;

/**
 * Cuts the shots that a point still needs into chunks. The cuts depend on the position alone, never
 * on time or threads, so a run that stops at a number of errors always stops at the same shot, even
 * if it was killed and resumed on the way.
 */
final class ChunkPlan implements Iterator<Chunk> {
  /** Chunks grow with the shots so far, so a run overshoots its errors by at most one part in 8. */
  private static final int GROWTH = 8;

  private final long seed;
  private final long batch;
  private final long mostShots;
  private final long[] firsts;
  private final long[] ends;
  private long position;

  /** Chunks are whole batches of the sampler where they can be, and at most {@code mostShots}. */
  ChunkPlan(List<TaskStats> earlier, long seed, long maxShots, int batch, long mostShots) {
    this.seed = seed;
    this.batch = batch;
    this.mostShots = mostShots;
    firsts = earlier.stream().mapToLong(task -> task.nextShotOf(seed)).toArray();
    ends =
        earlier.stream()
            .mapToLong(task -> task.nextShotOf(seed) + Math.max(0, maxShots - task.shots()))
            .toArray();
    skipToNeededShot();
  }

  @Override
  public boolean hasNext() {
    return position != Long.MAX_VALUE;
  }

  @Override
  public Chunk next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    long from = position;
    long to = (from + Math.max(batch, Math.min(mostShots, from / GROWTH))) / batch * batch;
    List<Integer> decoders = new ArrayList<>();
    for (int k = 0; k < firsts.length; k++) {
      if (from < firsts[k]) {
        to = Math.min(to, firsts[k]);
      } else if (from < ends[k]) {
        to = Math.min(to, ends[k]);
        decoders.add(k);
      }
    }
    position = to;
    skipToNeededShot();
    return new Chunk(seed, from, to, List.copyOf(decoders));
  }

  private void skipToNeededShot() {
    long next = Long.MAX_VALUE;
    for (int k = 0; k < firsts.length; k++) {
      long wanted = Math.max(position, firsts[k]);
      if (wanted < ends[k]) {
        next = Math.min(next, wanted);
      }
    }
    position = next;
  }
}
