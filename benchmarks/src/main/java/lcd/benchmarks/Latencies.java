package lcd.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;

/** Times single calls, and counts what they allocate. */
final class Latencies {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final int[] nanos;
  private int count;
  private long allocated;
  private long bytesAtStart;
  private long startedAt;

  Latencies(int capacity) {
    nanos = new int[capacity];
  }

  void start() {
    bytesAtStart = THREADS.getCurrentThreadAllocatedBytes();
    startedAt = System.nanoTime();
  }

  void stop() {
    nanos[count++] = (int) (System.nanoTime() - startedAt);
    allocated += THREADS.getCurrentThreadAllocatedBytes() - bytesAtStart;
  }

  void clear() {
    count = 0;
    allocated = 0;
  }

  /** Returns members of a JSON object; times are in microseconds. */
  String summary() {
    int[] sorted = Arrays.copyOf(nanos, count);
    Arrays.sort(sorted);
    return String.format(
        Locale.ROOT,
        "\"calls\": %d, \"mean\": %.3f, \"median\": %.3f, \"p999\": %.3f, \"worst\": %.3f,"
            + " \"allocated\": %d",
        count,
        Arrays.stream(sorted).average().orElseThrow() / 1e3,
        sorted[count / 2] / 1e3,
        sorted[(int) (count * 0.999)] / 1e3,
        sorted[count - 1] / 1e3,
        allocated);
  }
}
