package lcd.runtime.internal.engine;

import java.util.Arrays;
import lcd.runtime.DecoderTable;

/**
 * A bucket queue. No event lies further ahead than the greatest weight, so the buckets are a ring.
 */
final class EventQueue {
  private static final int BUCKETS = DecoderTable.MAX_WEIGHT + 1;

  /** A bucket grows to the most that it has ever held, and stays so. */
  private final long[][] buckets;

  private final int[] sizes = new int[BUCKETS];
  private final long[] occupied = new long[BUCKETS / Long.SIZE];

  EventQueue(int capacity) {
    buckets = new long[BUCKETS][capacity];
  }

  void add(int time, long event) {
    int bucket = time & (BUCKETS - 1);
    int size = sizes[bucket]++;
    if (size == buckets[bucket].length) {
      buckets[bucket] = Arrays.copyOf(buckets[bucket], 2 * size);
    }
    buckets[bucket][size] = event;
    occupied[bucket >>> 6] |= 1L << bucket;
  }

  /** Returns the first time after {@code now} that has events, or -1. */
  int nextTime(int now) {
    for (int time = now + 1; time < now + BUCKETS; time = (time | 63) + 1) {
      long ahead = occupied[(time & (BUCKETS - 1)) >>> 6] >>> time;
      if (ahead != 0) {
        return time + Long.numberOfTrailingZeros(ahead);
      }
    }
    return -1;
  }

  long[] events(int time) {
    return buckets[time & (BUCKETS - 1)];
  }

  /** Empties a time's bucket, and returns how many of its {@link #events} it held. */
  int take(int time) {
    int bucket = time & (BUCKETS - 1);
    int size = sizes[bucket];
    sizes[bucket] = 0;
    occupied[bucket >>> 6] &= ~(1L << bucket);
    return size;
  }

  void clear() {
    for (int word = 0; word < occupied.length; word++) {
      if (occupied[word] != 0) {
        Arrays.fill(sizes, word * Long.SIZE, (word + 1) * Long.SIZE, 0);
        occupied[word] = 0;
      }
    }
  }
}
