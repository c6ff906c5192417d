package lcd.sim.results;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The counts of one decoder at one point: a row of sinter's CSV.
 *
 * <p>A custom count named {@code seed=S} says that the row holds so many shots of seed S. That is
 * all that resuming needs, and sinter keeps it when it combines rows, unless it is told to strip
 * it.
 *
 * @param strongId equal for rows that may be added up
 * @param seconds processor time
 */
public record TaskStats(
    String strongId,
    String decoder,
    Metadata metadata,
    long shots,
    long errors,
    long discards,
    double seconds,
    Map<String, Long> customCounts) {
  /** Far more than can be sampled, and small enough that sums do not overflow. */
  public static final long MAX_COUNT = 1_000_000_000_000_000L;

  private static final String SEED = "seed=";

  /** Copies the counts. */
  public TaskStats {
    customCounts = Collections.unmodifiableMap(new LinkedHashMap<>(customCounts));
  }

  /** Returns a task with no shots yet. */
  public static TaskStats empty(String strongId, String decoder, Metadata metadata) {
    return new TaskStats(strongId, decoder, metadata, 0, 0, 0, 0, Map.of());
  }

  /** Adds another row of the same task. */
  public TaskStats plus(TaskStats more) {
    Map<String, Long> counts = new LinkedHashMap<>(customCounts);
    more.customCounts.forEach((name, count) -> counts.merge(name, count, Math::addExact));
    return new TaskStats(
        strongId,
        decoder,
        metadata,
        Math.addExact(shots, more.shots),
        Math.addExact(errors, more.errors),
        Math.addExact(discards, more.discards),
        seconds + more.seconds,
        counts);
  }

  /** Adds the next shots of a seed, of which none was discarded. */
  public TaskStats plus(long seed, long moreShots, long moreErrors, double moreSeconds) {
    return plus(seed, moreShots, moreErrors, 0, moreSeconds);
  }

  /** Adds the next shots of a seed. */
  public TaskStats plus(
      long seed, long moreShots, long moreErrors, long moreDiscards, double moreSeconds) {
    Map<String, Long> counts = Map.of(SEED + Long.toUnsignedString(seed), moreShots);
    return plus(
        new TaskStats(
            strongId, decoder, metadata, moreShots, moreErrors, moreDiscards, moreSeconds, counts));
  }

  /** Returns how many shots of a seed have been counted. */
  public long shotsOf(long seed) {
    return customCounts.getOrDefault(SEED + Long.toUnsignedString(seed), 0L);
  }

  /**
   * Returns the first shot of a seed that the row cannot hold. Shots whose seed was stripped may
   * have been any seed's first, so every seed starts after so many.
   */
  public long nextShotOf(long seed) {
    return shotsWithoutSeed() + shotsOf(seed);
  }

  long shotsWithoutSeed() {
    return shots - seeds().stream().mapToLong(this::shotsOf).sum();
  }

  /** Returns the seeds of the counted shots, oldest first. */
  public List<Long> seeds() {
    return customCounts.keySet().stream()
        .filter(TaskStats::namesSeed)
        .map(name -> Long.parseUnsignedLong(name.substring(SEED.length())))
        .toList();
  }

  /** Another tool's count may have a name like ours, with no seed in it. */
  private static boolean namesSeed(String name) {
    return name.matches(SEED + "(0|[1-9][0-9]{0,19})")
        && new BigInteger(name.substring(SEED.length())).bitLength() <= Long.SIZE;
  }
}
