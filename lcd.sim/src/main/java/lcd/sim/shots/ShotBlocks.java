package lcd.sim.shots;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import lcd.runtime.DecoderTable;
import lcd.runtime.InputException;
import lcd.runtime.internal.arrays.Bits;

/** Reads recorded shots in blocks, and fills the same few blocks again and again. */
final class ShotBlocks implements Iterator<ShotBlocks.Block>, AutoCloseable {
  /** A block of this many words stays in the cache, and still outweighs a hand-over. */
  private static final int BLOCK_WORDS = 1 << 15;

  private static final int MOST_SHOTS = 2048;
  private static final long[] NOTHING = {};

  private final DecoderTable table;
  private final int signalCount;
  private final Deque<Block> spare = new ArrayDeque<>();
  private final ShotFile.Open events;
  private Optional<ShotFile.Open> observables = Optional.empty();
  private Optional<ShotFile.Open> signalBits = Optional.empty();
  private Optional<InputException> fault = Optional.empty();
  private long shots;
  private boolean ended;

  /** Consecutive shots. A fault of the input comes after them, so it is reported in its turn. */
  static final class Block {
    final long[][] detectors;
    final long[][] truths;
    final long[][] signals;
    final long[][] predictions;
    final double[] confidences;
    long first;
    int count;

    Block(DecoderTable table, int signalCount) {
      int detectorWords = Bits.words(table.detectorCount());
      int observableWords = Bits.words(table.observableCount());
      int capacity = Math.min(MOST_SHOTS, 1 + BLOCK_WORDS / (1 + detectorWords + observableWords));
      detectors = new long[capacity][detectorWords];
      truths = new long[capacity][observableWords];
      signals = new long[capacity][Bits.words(signalCount)];
      predictions = new long[capacity][observableWords];
      confidences = new double[capacity];
    }
  }

  ShotBlocks(DecoderTable table, RecordedShots input) {
    this.table = table;
    this.signalCount = input.signals().size();
    int appended = input.appendedObservables() ? table.observableCount() : 0;
    events = input.events().open(table.detectorCount(), appended);
    try {
      observables = input.observables().map(file -> file.open(0, table.observableCount()));
      signalBits = input.signalBits().map(file -> file.open(signalCount, 0));
    } catch (InputException e) {
      close();
      throw e;
    }
  }

  @Override
  public boolean hasNext() {
    return !ended;
  }

  @Override
  public Block next() {
    if (ended) {
      throw new NoSuchElementException();
    }
    Block block = spare.isEmpty() ? new Block(table, signalCount) : spare.pop();
    block.first = shots;
    block.count = 0;
    try {
      while (block.count < block.detectors.length && !ended) {
        readInto(block);
      }
    } catch (InputException e) {
      fault = Optional.of(e);
      ended = true;
    }
    return block;
  }

  void recycle(Block block) {
    spare.push(block);
  }

  /** Returns the number of shots, or throws the fault that ended them. */
  long total() {
    if (fault.isPresent()) {
      throw fault.get();
    }
    return shots;
  }

  @Override
  public void close() {
    events.close();
    observables.ifPresent(ShotFile.Open::close);
    signalBits.ifPresent(ShotFile.Open::close);
  }

  private void readInto(Block block) {
    int i = block.count;
    ended = !events.read(block.detectors[i], block.truths[i]);
    readAlongside(observables, NOTHING, block.truths[i]);
    readAlongside(signalBits, block.signals[i], NOTHING);
    if (!ended) {
      block.count++;
      shots++;
    }
  }

  private void readAlongside(Optional<ShotFile.Open> file, long[] first, long[] second) {
    if (file.isPresent() && file.get().read(first, second) == ended) {
      String expected = ended ? Long.toString(shots) : events.countOnFrom(shots + 1);
      String found = ended ? file.get().countOnFrom(shots + 1) : Long.toString(shots);
      throw new InputException(
          file.get().name(),
          "expected "
              + expected
              + " shots, as "
              + events.name()
              + " has at "
              + table.detectorCount()
              + " detectors a shot, but found "
              + found
              + "; were both made in one run, for this circuit?");
    }
  }
}
