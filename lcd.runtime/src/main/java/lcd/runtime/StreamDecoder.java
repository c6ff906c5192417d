package lcd.runtime;

/**
 * Decodes an experiment round by round, in constant memory. Once it has a window of rounds, it
 * decodes them, commits the correction of the oldest and slides on.
 *
 * <p>A round is a bit set of that round's detectors and heralds, in the order that they have in a
 * shot. If the table has a repeating part, a stream may go on for any number of its repetitions.
 * After an {@link UndecodableShotException} the stream needs a {@link #reset}.
 */
public interface StreamDecoder {
  /** Takes the next round, which is not the experiment's last. */
  void push(long[] round);

  /**
   * Takes the last round, with the final measurements, and commits all that is left.
   *
   * @throws IllegalStateException if the table's experiment cannot end after this many rounds
   */
  void finish(long[] lastRound);

  /** Returns the number of rounds whose correction is final. */
  long committedRounds();

  /**
   * Returns the logical frame: the observables that the committed corrections flip, one a bit.
   *
   * @throws IllegalStateException if the table has more than 64 observables
   */
  long frame();

  /** Writes the logical frame of any number of observables. */
  void frame(long[] frame);

  /** Starts a new experiment. Vertices and signals stay as they are set. */
  void reset();

  /** Switches a vertex of the table's graph off or on, in each repetition, from the next window. */
  void setEnabled(int vertex, boolean enabled);

  /** Raises or lowers one of the table's signals, from the next window. */
  void setSignal(String signal, boolean raised);
}
