package lcd.sim.cosim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lcd.codegen.hardware.rounds.Measurements;
import lcd.runtime.InputException;

/** Makes up measurement records, round by round, that are random but for giving some detectors. */
final class RecordSource {
  private final Measurements measurements;
  private final SplittableRandom random;

  /** By turn and detector: records of its own round that together flip it and no other. */
  private final Map<Measurements.Turn, List<BitSet>> flippers = new HashMap<>();

  /** The packets so far, latest first. */
  private final List<BitSet> packets = new ArrayList<>();

  RecordSource(Measurements measurements, SplittableRandom random) {
    this.measurements = measurements;
    this.random = random;
    measurements.rounds().forEach((turn, round) -> flippers.put(turn, flippers(round)));
    while (packets.size() <= measurements.history()) {
      packets.add(new BitSet());
    }
  }

  /** Returns the next round's beats. Bits after the detectors and signals are not reproduced. */
  long[] next(Measurements.Turn turn, long[] detectors) {
    Measurements.Round round = measurements.rounds().get(turn);
    BitSet records = BitSet.valueOf(random.longs(round.beats()).toArray());
    packets.remove(packets.size() - 1);
    packets.add(0, records);
    BitSet wrong = round.detectors(packets);
    wrong.xor(BitSet.valueOf(detectors).get(0, round.parities().size()));
    wrong.stream().forEach(detector -> records.xor(flippers.get(turn).get(detector)));
    return Arrays.copyOf(records.toLongArray(), round.beats());
  }

  /** Gaussian elimination, starting from the detectors that each record flips. */
  private static List<BitSet> flippers(Measurements.Round round) {
    List<BitSet> effects = new ArrayList<>();
    List<BitSet> records = new ArrayList<>();
    for (int record = 0; record < round.bits(); record++) {
      effects.add(new BitSet());
      records.add(new BitSet());
      records.get(record).set(record);
    }
    int detectors = round.parities().size();
    for (int detector = 0; detector < detectors; detector++) {
      for (Measurements.Term term : round.parities().get(detector).terms()) {
        if (term.back() == 0) {
          effects.get(term.bit()).set(detector);
        }
      }
    }
    for (int detector = 0; detector < detectors; detector++) {
      int pivot = detector;
      while (pivot < effects.size() && !effects.get(pivot).get(detector)) {
        pivot++;
      }
      if (pivot >= effects.size()) {
        throw new InputException(
            "", "measurements cannot be made up, as a round's detectors are not independent");
      }
      Collections.swap(effects, detector, pivot);
      Collections.swap(records, detector, pivot);
      for (int row = 0; row < effects.size(); row++) {
        if (row != detector && effects.get(row).get(detector)) {
          effects.get(row).xor(effects.get(detector));
          records.get(row).xor(records.get(detector));
        }
      }
    }
    return records.subList(0, detectors);
  }
}
