package lcd.runtime.internal.engine;

import static lcd.runtime.internal.engine.Layout.NEIGHBOUR_SHIFT;
import static lcd.runtime.internal.engine.Layout.WEIGHT_MASK;

/**
 * Growth with integer weights. It gives the clusters of the paper's step-by-step growth, but jumps
 * from one completed edge to the next.
 *
 * <p>A vertex <em>watches</em> the edges that it expects to complete first, assuming that its
 * neighbours go on as they are. A neighbour that stops only makes that alarm early. A neighbour
 * that starts watches the shared edge itself, and keeps watching after it has stopped again.
 */
final class WeightedGrowth implements Growth {
  /** An alarm's delay and a slot's place in its vertex share an int, for a branch-free minimum. */
  private static final int DELAY_SHIFT = 22;

  private static final int PLACE_MASK = (1 << DELAY_SHIFT) - 1;
  private static final int NEVER = 1 << 30;

  private final Forest forest;
  private final int[] root;
  private final int[] firstSlot;
  private final int[] links;
  private final Alarms alarms;

  /**
   * Twice a stopped vertex's radius; for a growing one, twice its radius less the time, plus one.
   */
  private final int[] growth;

  /** Whether a growing vertex started after time 0, next to another cluster that was growing. */
  private final boolean[] late;

  private final int[] firstWatched;
  private final int[] lastWatched;
  private final int[] started;
  private int startedCount;
  private final boolean[] hasStarted;

  /** The vertices whose alarm rang, and those that must look at their edges again. */
  private final int[] rung;

  private final int[] pending;
  private int pendingCount;
  private final boolean[] isPending;

  /** The roots that this step's merges joined. */
  private final int[] merged;

  private int now;

  WeightedGrowth(Layout layout, Links links, Forest forest) {
    this.forest = forest;
    this.links = links.bySlot;
    root = forest.root;
    firstSlot = layout.firstSlot;
    int vertices = layout.boundary + 1;
    alarms = new Alarms(vertices);
    growth = new int[vertices];
    late = new boolean[vertices];
    firstWatched = new int[vertices];
    lastWatched = new int[vertices];
    started = new int[vertices];
    hasStarted = new boolean[vertices];
    rung = new int[vertices];
    pending = new int[vertices];
    isPending = new boolean[vertices];
    merged = new int[2 * vertices];
  }

  @Override
  public void run() {
    now = 0;
    for (int k = 0; k < forest.defectCount; k++) {
      settle(forest.defects[k]);
    }
    watchPending();
    while (!alarms.isEmpty()) {
      now = alarms.nextTime(now);
      step();
    }
    for (int k = 0; k < startedCount; k++) {
      growth[started[k]] = 0;
      hasStarted[started[k]] = false;
      late[started[k]] = false;
    }
    startedCount = 0;
  }

  /** Makes all the merges of one moment, and only then decides who grows on. */
  private void step() {
    int rungCount = alarms.ring(now, rung);
    int mergedCount = 0;
    for (int k = 0; k < rungCount; k++) {
      int vertex = rung[k];
      int radius = radius(growth[vertex]);
      for (int slot = firstWatched[vertex]; slot <= lastWatched[vertex]; slot++) {
        int link = links[slot];
        int neighbour = link >>> NEIGHBOUR_SHIFT;
        if (radius + radius(growth[neighbour]) >= (link & WEIGHT_MASK)) {
          merged[mergedCount] = root[vertex];
          merged[mergedCount + 1] = root[neighbour];
          mergedCount += root[neighbour] != root[vertex] ? 2 : 0;
          forest.join(vertex, slot);
        }
      }
    }
    for (int k = 0; k < mergedCount; k++) {
      settle(forest.next[merged[k]]);
    }
    for (int k = 0; k < rungCount; k++) {
      int vertex = rung[k];
      if ((growth[vertex] & 1) != 0 || late[vertex]) {
        addPending(vertex);
      }
    }
    watchPending();
  }

  /**
   * Starts or stops a run of vertices in a cluster's ring that disagree with its parity. A merge
   * splices rings right after their roots, so every such run starts after a root that merged.
   */
  private void settle(int first) {
    int odd = forest.odd[root[first]];
    for (int member = first; (growth[member] & 1) != odd; member = forest.next[member]) {
      if (odd != 0) {
        start(member);
      } else {
        stop(member);
      }
    }
  }

  private void start(int vertex) {
    growth[vertex] += 1 - 2 * now;
    if (!hasStarted[vertex]) {
      hasStarted[vertex] = true;
      started[startedCount++] = vertex;
    }
    late[vertex] = now > 0;
    addPending(vertex);
  }

  private void stop(int vertex) {
    growth[vertex] -= 1 - 2 * now;
    if (late[vertex]) {
      addPending(vertex);
    } else {
      alarms.cancel(vertex);
    }
  }

  private void addPending(int vertex) {
    if (!isPending[vertex]) {
      isPending[vertex] = true;
      pending[pendingCount++] = vertex;
    }
  }

  private void watchPending() {
    for (int k = 0; k < pendingCount; k++) {
      isPending[pending[k]] = false;
      watch(pending[k]);
    }
    pendingCount = 0;
  }

  /** Sets a vertex's alarm for the first of its edges to complete. */
  private void watch(int vertex) {
    int first = firstSlot[vertex];
    int degree = firstSlot[vertex + 1] - first;
    int cluster = root[vertex];
    int grows = growth[vertex] & 1;
    int radius = radius(growth[vertex]);
    int earliest = NEVER;
    int latest = NEVER;
    int othersGrow = 0;
    for (int place = 0; place < degree; place++) {
      int link = links[first + place];
      int neighbour = link >>> NEIGHBOUR_SHIFT;
      int other = growth[neighbour];
      int difference = root[neighbour] ^ cluster;
      int foreign = (difference | -difference) >>> 31;
      int both = other & grows;
      int delay = ((link & WEIGHT_MASK) - radius - radius(other) + both) >> both;
      int closing = foreign & (other | grows);
      int key = ((delay << DELAY_SHIFT) & -closing) | (NEVER & (closing - 1));
      earliest = Math.min(earliest, key | place);
      latest = Math.min(latest, key | (PLACE_MASK - place));
      othersGrow |= foreign & other;
    }
    late[vertex] &= othersGrow != 0;
    alarms.cancel(vertex);
    if (earliest < NEVER) {
      firstWatched[vertex] = first + (earliest & PLACE_MASK);
      lastWatched[vertex] = first + PLACE_MASK - (latest & PLACE_MASK);
      alarms.set(vertex, now + (earliest >> DELAY_SHIFT));
    }
  }

  private int radius(int state) {
    return (state >> 1) + (now & -(state & 1));
  }
}
