package lcd.sim.cosim;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import lcd.codegen.hardware.image.ResultStatus;

/** What a co-simulation has found. Cycle figures are per shot. */
public final class Tally {
  private final SortedMap<Integer, Long> shotsByCycles = new TreeMap<>();
  private long shots;
  private long mismatches;
  private long undecodable;
  private long mistakes;
  private long resets;
  private long loadCycles;
  private long adaptCycles;
  private long decodeCycles;
  private Optional<String> firstMismatch = Optional.empty();

  Tally() {}

  public long shots() {
    return shots;
  }

  /** Returns the number of shots on which hardware and Java do not match. */
  public long mismatches() {
    return mismatches;
  }

  /** Returns the first mismatch's shot, counted from 0, and its cause. */
  public Optional<String> firstMismatch() {
    return firstMismatch;
  }

  /** Returns the number of shots that the hardware found no way to decode. */
  public long undecodable() {
    return undecodable;
  }

  /** Returns the number of sampled shots for which the hardware's prediction was wrong. */
  public long mistakes() {
    return mistakes;
  }

  /** Returns the number of resets that cut a shot short. */
  public long resets() {
    return resets;
  }

  public double meanLoadCycles() {
    return (double) loadCycles / shots;
  }

  public double meanAdaptCycles() {
    return (double) adaptCycles / shots;
  }

  /** Returns the mean number of cycles from the first stage to the result. */
  public double meanDecodeCycles() {
    return (double) decodeCycles / shots;
  }

  /** Returns the fewest decoding cycles that were enough for so many in a thousand shots. */
  public int decodeCyclesPerMille(int perMille) {
    long seen = 0;
    for (Map.Entry<Integer, Long> bin : shotsByCycles.entrySet()) {
      seen += bin.getValue();
      if (seen * 1000 >= shots * perMille) {
        return bin.getKey();
      }
    }
    return 0;
  }

  public int worstDecodeCycles() {
    return decodeCyclesPerMille(1000);
  }

  void add(ShotSource.Shot shot, Answer answer, Optional<String> mismatch) {
    if (mismatch.isPresent() && mismatches++ == 0) {
      firstMismatch = Optional.of("shot " + shots + ": " + mismatch.get());
    }
    if (answer.status() == ResultStatus.UNDECODABLE) {
      undecodable++;
    } else if (shot.observables().filter(flips -> !flips.equals(answer.prediction())).isPresent()) {
      mistakes++;
    }
    shots++;
    decodeCycles += answer.cycles();
    shotsByCycles.merge(answer.cycles(), 1L, Long::sum);
  }

  void addCycles(long load, long adapt) {
    loadCycles += load;
    adaptCycles += adapt;
  }

  void addReset() {
    resets++;
  }
}
