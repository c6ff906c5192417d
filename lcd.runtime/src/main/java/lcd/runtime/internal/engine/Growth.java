package lcd.runtime.internal.engine;

import static lcd.runtime.internal.engine.LinkRows.DEGREE;
import static lcd.runtime.internal.engine.LinkRows.TO_BASE;
import static lcd.runtime.internal.engine.LinkRows.UNCHANGED;
import static lcd.runtime.internal.engine.LinkRows.WEIGHT_MASK;
import static lcd.runtime.internal.engine.LinkRows.neighbour;

/**
 * Grows a forest's odd clusters, and merges them, until none can grow. It gives the clusters of the
 * paper's step-by-step growth, but jumps from one completed edge to the next. Two kinds of event
 * find those moments.
 *
 * <p>A growing vertex <em>sweeps</em> its slots, which are sorted by base weight, and completes
 * each as its own radius gets there. That covers the edges that only it grows. And a vertex that
 * starts to grow sets an <em>edge event</em> for each neighbour that has grown too, and for each
 * changed weight. If either end stops meanwhile, that event is merely early, and is set again.
 */
final class Growth {
  /** An event has its vertex in the lower half, and in the upper its slot, or this for a sweep. */
  private static final long SWEEP = -1L << 32;

  /** So many edges wait at most to be visited. */
  private static final int BULK = 512;

  private final Forest forest;
  private final int[] root;
  private final int[] rowOf;
  private final int[] links;
  private final EventQueue queue;
  private final LonePairs lone;

  /**
   * A stopped vertex's radius, or a growing one's radius less the time; doubled, plus 1 if growing.
   */
  private final int[] growth;

  /** How many slots a vertex has swept, plus one once it has ever started. */
  private final int[] swept;

  private final boolean[] sweeping;
  private final int[] started;
  private int startedCount;
  private int growingCount;

  /** The roots that this moment's merges joined. */
  private final int[] merged;

  private int mergedCount;

  /** Edges of the vertices that have just started. Visiting them in bulk spares branches. */
  private final long[] shared;

  private int sharedCount;
  private int now;

  Growth(Layout layout, Links links, Forest forest) {
    this.forest = forest;
    this.links = links.bySlot;
    root = forest.root;
    rowOf = links.rowOf;
    int vertices = layout.boundary + 1;
    queue = new EventQueue(Math.min(1024, 16 + vertices / 16));
    lone = new LonePairs(layout, links);
    growth = new int[vertices];
    swept = new int[vertices];
    sweeping = new boolean[vertices];
    started = new int[vertices + 1];
    merged = new int[2 * vertices];
    shared = new long[BULK + layout.rows.greatestDegree + 1];
  }

  /**
   * Starts from the forest's defects and pregrown edges, and returns whether no cluster is left
   * odd.
   */
  boolean run() {
    now = 0;
    lone.find(forest.defects, forest.defectCount);
    for (int k = 0; k < lone.pairCount; k++) {
      startAtRest((int) lone.pairs[k], (int) (lone.pairs[k] >>> 32));
    }
    for (int k = 0; k < lone.otherCount; k++) {
      settle(lone.others[k]);
    }
    visitShared();
    while (growingCount > 0 && (now = queue.nextTime(now)) > 0) {
      step();
    }
    for (int k = 0; k < startedCount; k++) {
      growth[started[k]] = 0;
      swept[started[k]] = 0;
      sweeping[started[k]] = false;
    }
    boolean neutral = growingCount == 0;
    startedCount = 0;
    growingCount = 0;
    queue.clear();
    return neutral;
  }

  /** Puts a lone pair into the state in which its meeting will leave it. */
  private void startAtRest(int vertex, int slot) {
    int partner = neighbour(vertex, links[slot]);
    forest.join(vertex, slot);
    growth[vertex] = 2 * LonePairs.meetingTime(links[slot]);
    growth[partner] = growth[vertex];
    swept[vertex] = 1;
    swept[partner] = 1;
    started[startedCount++] = vertex;
    started[startedCount++] = partner;
  }

  /** Makes all the merges of one moment, and only then decides who grows on. */
  private void step() {
    long[] events = queue.events(now);
    int count = queue.take(now);
    mergedCount = 0;
    for (int k = 0; k < count; k++) {
      int vertex = (int) events[k];
      if (events[k] >= 0) {
        visit(vertex, (int) (events[k] >>> 32));
      } else if ((growth[vertex] & 1) != 0) {
        sweep(vertex);
      } else {
        sweeping[vertex] = false;
      }
    }
    for (int k = 0; k < mergedCount; k++) {
      settle(forest.next[merged[k]]);
    }
    visitShared();
  }

  /** Completes an edge that is due, or else sets its event. */
  private void visit(int vertex, int slot) {
    int link = links[slot];
    int neighbour = neighbour(vertex, link);
    int own = growth[vertex];
    int other = growth[neighbour];
    int slack = (link & WEIGHT_MASK) - radius(own) - radius(other);
    if (slack <= 0) {
      complete(vertex, slot, neighbour);
    } else if (((own | other) & 1) != 0 && root[neighbour] != root[vertex]) {
      int both = own & other & 1;
      queue.add(now + ((slack + both) >> both), (long) slot << 32 | vertex);
    }
  }

  private void sweep(int vertex) {
    int radius = radius(growth[vertex]);
    int first = rowOf[vertex];
    int toBase = links[first + TO_BASE];
    int slot = first + swept[vertex] - 1;
    int end = first + links[first + DEGREE];
    for (; slot < end && (links[slot - toBase] & WEIGHT_MASK) <= radius; slot++) {
      if ((links[slot] & WEIGHT_MASK) <= radius) {
        complete(vertex, slot, neighbour(vertex, links[slot]));
      }
    }
    swept[vertex] = slot - first + 1;
    if (slot < end) {
      queue.add(now + (links[slot - toBase] & WEIGHT_MASK) - radius, SWEEP | vertex);
    }
  }

  private void complete(int vertex, int slot, int neighbour) {
    merged[mergedCount] = root[vertex];
    merged[mergedCount + 1] = root[neighbour];
    mergedCount += root[neighbour] != root[vertex] ? 2 : 0;
    forest.join(vertex, slot);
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
        growth[member] += 2 * now - 1;
        growingCount--;
      }
    }
  }

  private void start(int vertex) {
    int radius = growth[vertex] >> 1;
    growth[vertex] += 1 - 2 * now;
    growingCount++;
    started[startedCount] = vertex;
    startedCount += swept[vertex] == 0 ? 1 : 0;
    swept[vertex] = Math.max(swept[vertex], 1);

    int first = rowOf[vertex];
    int end = first + links[first + DEGREE];
    int next = first + swept[vertex] - 1;
    if (!sweeping[vertex] && next < end) {
      sweeping[vertex] = true;
      int weight = links[next - links[first + TO_BASE]] & WEIGHT_MASK;
      queue.add(now + Math.max(1, weight - radius), SWEEP | vertex);
    }
    // Which slots need an event is unpredictable, so they are listed without a branch.
    int count = sharedCount;
    for (int slot = first; slot < end; slot++) {
      int link = links[slot];
      int reason = growth[neighbour(vertex, link)] | (~link & UNCHANGED);
      shared[count] = (long) slot << 32 | vertex;
      count += (reason | -reason) >>> 31;
    }
    sharedCount = count;
    if (count >= BULK) {
      visitShared();
    }
  }

  private void visitShared() {
    int count = 0;
    for (int k = 0; k < sharedCount; k++) {
      long edge = shared[k];
      int apart = root[(int) edge] ^ root[neighbour((int) edge, links[(int) (edge >>> 32)])];
      shared[count] = edge;
      count += -apart >>> 31;
    }
    for (int k = 0; k < count; k++) {
      visit((int) shared[k], (int) (shared[k] >>> 32));
    }
    sharedCount = 0;
  }

  private int radius(int state) {
    return (state >> 1) + (now & -(state & 1));
  }
}
