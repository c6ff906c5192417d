package lcd.runtime;

/**
 * Turns measurements into detectors round by round, in constant memory and without allocating. Its
 * rounds are those that a {@link StreamDecoder} takes. If the circuit's rounds repeat, a stream may
 * be longer or shorter than the circuit by whole repetitions.
 */
public interface MeasurementStream {
  /** Starts a new experiment with these sweep bits. A new stream has all of them 0. */
  void reset(long[] sweepBits);

  /** Returns the number of records in the next round, if that is the last or if it is not. */
  int recordCount(boolean last);

  /**
   * Takes the records of the next round, which is not the last, and writes its detectors. The flags
   * are read only if the map has {@link MeasurementMap#withSeparateFlags separate flags}.
   */
  void push(long[] records, long[] flags, long[] detectors);

  /**
   * The same for the last round.
   *
   * @throws IllegalStateException if the experiment cannot end after this many rounds
   */
  void finish(long[] records, long[] flags, long[] detectors);

  /** Writes how the measured observables so far differ from those of a run without noise. */
  void observables(long[] flips);
}
