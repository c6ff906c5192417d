package lcd.runtime.internal.arrays;

import java.util.Arrays;

/** A bucket queue. No event lies more than {@link #HORIZON} ahead, so the buckets are a ring. */
public final class EventQueue {
  public static final int HORIZON = 255;

  private static final int BUCKETS = HORIZON + 1;

  /** A bucket grows to the most that it has ever held, and stays so. */
  private final long[][] buckets;

  private final int[] sizes = new int[BUCKETS];
  private final long[] occupied = new long[BUCKETS / Long.SIZE];

  /** Makes a queue whose buckets seldom have to grow on a graph of so many vertices. */
  public EventQueue(int vertices) {
    buckets = new long[BUCKETS][Math.min(1024, 16 + vertices / 16)];
  }

  public void add(int time, long event) {
    int bucket = time & HORIZON;
    int size = sizes[bucket]++;
    if (size == buckets[bucket].length) {
      buckets[bucket] = Arrays.copyOf(buckets[bucket], 2 * size);
    }
    buckets[bucket][size] = event;
    occupied[bucket >>> 6] |= 1L << bucket;
  }

  /** Returns the first time after {@code now} that has events, or -1. */
  public int nextTime(int now) {
    for (int time = now + 1; time < now + BUCKETS; time = (time | 63) + 1) {
      long ahead = occupied[(time & HORIZON) >>> 6] >>> time;
      if (ahead != 0) {
        return time + Long.numberOfTrailingZeros(ahead);
      }
    }
    return -1;
  }

  public boolean hasEvents(int time) {
    return sizes[time & HORIZON] > 0;
  }

  /** Removes the event that was added last for a time. There must be one. */
  public long pop(int time) {
    int bucket = time & HORIZON;
    int size = --sizes[bucket];
    if (size == 0) {
      occupied[bucket >>> 6] &= ~(1L << bucket);
    }
    return buckets[bucket][size];
  }

  public long[] events(int time) {
    return buckets[time & HORIZON];
  }

  /** Empties a time's bucket, and returns how many of its {@link #events} it held. */
  public int take(int time) {
    int bucket = time & HORIZON;
    int size = sizes[bucket];
    sizes[bucket] = 0;
    occupied[bucket >>> 6] &= ~(1L << bucket);
    return size;
  }

  public void clear() {
    for (int word = 0; word < occupied.length; word++) {
      if (occupied[word] != 0) {
        Arrays.fill(sizes, word * Long.SIZE, (word + 1) * Long.SIZE, 0);
        occupied[word] = 0;
      }
    }
  }
}
