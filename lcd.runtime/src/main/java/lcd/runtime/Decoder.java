package lcd.runtime;

/**
 * Decodes shots with one {@link DecoderTable}. A decoder reuses its memory from shot to shot, so
 * each thread needs its own.
 *
 * <p>A shot has at least {@code (table.detectorCount() + 63) / 64} words, and bits past the last
 * detector are not read. Decoding throws {@link UndecodableShotException} if no set of edges
 * explains the shot; the decoder stays usable. A streaming table's decoder has no {@link
 * #decodeToEdges} or {@link #setWeight}, since each of its edges stands for many, and no
 * confidences.
 */
public interface Decoder {
  /** Returns the table that this decoder uses. */
  DecoderTable table();

  /**
   * Returns the predicted observables, one a bit.
   *
   * @throws IllegalStateException if the table has more than 64 observables
   */
  long decode(long[] shot);

  /** Writes any number of predicted observables into {@code prediction}. */
  void decode(long[] shot, long[] prediction);

  /**
   * Writes the same prediction as {@link #decode(long[], long[])}, and returns its confidence: an
   * estimate, in nats, of how much less likely the best explanation with other observables is. It
   * is the least over the observables, never negative, and infinite if there is no such
   * explanation.
   *
   * @throws UnsupportedOperationException for a streaming table
   */
  default double decodeWithConfidence(long[] shot, long[] prediction) {
    throw new UnsupportedOperationException(
        "this class has no confidences; generate it again, or use table().newDecoder()");
  }

  /**
   * Writes the predicted observables and returns the correction: edges of the table's graph, in
   * ascending order, that together flip exactly the vertices that fired.
   */
  int[] decodeToEdges(long[] shot, long[] prediction);

  /**
   * Gives an edge a weight from 0 to {@link DecoderTable#MAX_WEIGHT} for the next shot only. It
   * counts as one more trigger: the edge takes the least weight that it is given.
   */
  void setWeight(int edge, int weight);

  /** Raises one of the table's named signals for the next shot only. */
  void raise(String signal);

  /** Switches a vertex, with its edges, off or on until further notice. */
  void setEnabled(int vertex, boolean enabled);
}
