package lcd.runtime.internal.engine;

import lcd.runtime.DecoderTable;

/**
 * A bucket queue with at most one alarm a vertex. No alarm lies further ahead than the greatest
 * weight, so the buckets form a ring. Each is a circular list through its own extra node.
 */
final class Alarms {
  private static final int BUCKETS = DecoderTable.MAX_WEIGHT + 1;

  private final int firstBucket;
  private final int[] next;
  private final int[] previous;

  /** The buckets that may hold an alarm. */
  private final long[] occupied = new long[BUCKETS / Long.SIZE];

  Alarms(int vertices) {
    firstBucket = vertices;
    next = new int[vertices + BUCKETS];
    previous = new int[next.length];
    for (int node = 0; node < next.length; node++) {
      detach(node);
    }
  }

  boolean isEmpty() {
    return (occupied[0] | occupied[1] | occupied[2] | occupied[3]) == 0;
  }

  /** Sets the alarm of a vertex that has none. */
  void set(int vertex, int time) {
    int bucket = time & (BUCKETS - 1);
    int head = firstBucket + bucket;
    int last = previous[head];
    next[last] = vertex;
    previous[vertex] = last;
    next[vertex] = head;
    previous[head] = vertex;
    occupied[bucket >>> 6] |= 1L << bucket;
  }

  /** Takes back a vertex's alarm, if it has one. */
  void cancel(int vertex) {
    next[previous[vertex]] = next[vertex];
    previous[next[vertex]] = previous[vertex];
    detach(vertex);
  }

  /** Returns the first time after {@code now} whose bucket is occupied; there must be one. */
  int nextTime(int now) {
    int time = now + 1;
    while (true) {
      long ahead = occupied[(time & (BUCKETS - 1)) >>> 6] >>> time;
      if (ahead != 0) {
        return time + Long.numberOfTrailingZeros(ahead);
      }
      time = (time | 63) + 1;
    }
  }

  /** Removes the alarms of one time, writes their vertices and returns how many there were. */
  int ring(int time, int[] vertices) {
    int bucket = time & (BUCKETS - 1);
    int head = firstBucket + bucket;
    int count = 0;
    int vertex = next[head];
    while (vertex != head) {
      vertices[count++] = vertex;
      int following = next[vertex];
      detach(vertex);
      vertex = following;
    }
    detach(head);
    occupied[bucket >>> 6] &= ~(1L << bucket);
    return count;
  }

  private void detach(int node) {
    next[node] = node;
    previous[node] = node;
  }
}
