package lcd.sim.sweep;

import java.io.Serializable;
import java.util.List;

/**
 * A piece of work: the shots of a seed from {@code from} up to {@code to}, for some of a point's
 * decoders. It gives the same counts wherever and however often it is run.
 */
public record Chunk(long seed, long from, long to, List<Integer> decoders) implements Serializable {
  /** Returns the number of shots. */
  public long shots() {
    return to - from;
  }
}
