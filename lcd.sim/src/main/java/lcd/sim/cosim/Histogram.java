package lcd.sim.cosim;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Some counts of cycles. Every figure of an empty one is 0. */
public final class Histogram {
  private final SortedMap<Long, Long> bins = new TreeMap<>();
  private long count;
  private long sum;

  Histogram() {}

  public double mean() {
    return (double) sum / Math.max(1, count);
  }

  /** Returns the fewest cycles that were enough for so many in a thousand. */
  public long perMille(int perMille) {
    long seen = 0;
    for (Map.Entry<Long, Long> bin : bins.entrySet()) {
      seen += bin.getValue();
      if (seen * 1000 >= count * perMille) {
        return bin.getKey();
      }
    }
    return 0;
  }

  public long worst() {
    return perMille(1000);
  }

  void add(long cycles) {
    bins.merge(cycles, 1L, Long::sum);
    count++;
    sum += cycles;
  }
}
