package lcd.sim.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcd.runtime.Decoder;
import lcd.runtime.DecoderTable;
import lcd.runtime.InputException;
import lcd.runtime.UndecodableShotException;
import lcd.runtime.internal.arrays.Bits;
import lcd.sim.sampling.Batch;
import lcd.sim.sampling.Sampler;

/** Samples a point's chunks and counts each decoder's mistakes. Each thread needs its own. */
public final class MistakeCounter {
  private final Point point;
  private final Sampler sampler;
  private final List<Decoder> decoders;
  private final long[] prediction;

  /** Makes the sampler and the decoders. */
  public MistakeCounter(Point point) {
    this.point = point;
    sampler = Sampler.of(point.compilation());
    decoders = point.tables().stream().map(DecoderTable::newDecoder).toList();
    prediction = new long[Bits.words(point.tables().get(0).observableCount())];
  }

  /** Runs a chunk. */
  public Tally count(Chunk chunk) {
    int active = chunk.decoders().size();
    long[] mistakes = new long[active];
    long[] nanos = new long[active];
    for (long number = chunk.from() / Sampler.BATCH;
        number * Sampler.BATCH < chunk.to();
        number++) {
      long first = number * Sampler.BATCH;
      int from = (int) Math.max(0, chunk.from() - first);
      int to = (int) Math.min(Sampler.BATCH, chunk.to() - first);
      long start = System.nanoTime();
      Batch batch = sampler.sample(chunk.seed(), number);
      long samplingShare = (System.nanoTime() - start) / active;
      for (int k = 0; k < active; k++) {
        start = System.nanoTime();
        mistakes[k] += mistakes(decoders.get(chunk.decoders().get(k)), batch, from, to);
        nanos[k] += System.nanoTime() - start + samplingShare;
      }
    }
    List<Tally.Count> counts = new ArrayList<>();
    for (int k = 0; k < active; k++) {
      counts.add(new Tally.Count(mistakes[k], nanos[k] / 1e9));
    }
    return new Tally(chunk, counts);
  }

  private int mistakes(Decoder decoder, Batch batch, int from, int to) {
    long[][] shots = batch.detectors();
    long[][] truths = batch.observables();
    int mistakes = 0;
    try {
      for (int shot = from; shot < to; shot++) {
        decoder.decode(shots[shot], prediction);
        mistakes += Arrays.equals(prediction, truths[shot]) ? 0 : 1;
      }
    } catch (UndecodableShotException e) {
      throw new InputException(
          point.compilation().source(),
          decoder.table().name() + " cannot decode a sampled shot: " + e.getMessage());
    }
    return mistakes;
  }
}
