package lcd.sim.shots;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import lcd.runtime.DecoderTable;
import lcd.runtime.InputException;
import lcd.runtime.ShotFormat;
import lcd.runtime.internal.arrays.Bits;
import lcd.runtime.internal.shots.RowShape;

/** Reads recorded shots in blocks, and fills the same few blocks again and again. */
final class ShotBlocks implements Iterator<ShotBlocks.Block>, AutoCloseable {
  /** A block of this many words stays in the cache, and still outweighs a hand-over. */
  private static final int BLOCK_WORDS = 1 << 15;

  private static final int MOST_SHOTS = 2048;

  /** So few shots may well flip no observable. */
  private static final int FEW_SHOTS = 20;

  private static final long[] NOTHING = {};

  private final DecoderTable table;
  private final int signalCount;
  private final Deque<Block> spare = new ArrayDeque<>();
  private final ShotFile.Open events;
  private Optional<ShotFile.Open> observables = Optional.empty();
  private Optional<ShotFile.Open> signalBits = Optional.empty();
  private Optional<InputException> fault = Optional.empty();
  private final Consumer<String> warnings;

  /** Whether shots in dets should name their observables, and none has yet. */
  private boolean awaitsObservable;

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
    // The format dets tells observables from detectors, so they may always be there.
    boolean named = input.events().format() == ShotFormat.DETS;
    int appended = input.appendedObservables() || named ? table.observableCount() : 0;
    awaitsObservable =
        named && appended > 0 && input.appendedObservables() && input.observables().isEmpty();
    warnings = input.warnings();
    events =
        input.events().open(new RowShape(table.detectorCount(), appended, input.measurements()));
    try {
      observables =
          input.observables().map(file -> file.open(new RowShape(0, table.observableCount())));
      signalBits = input.signalBits().map(file -> file.open(new RowShape(signalCount, 0)));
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
    if (awaitsObservable && shots > FEW_SHOTS) {
      warnings.accept(
          events.name()
              + ": warning: no shot names an observable, so none is taken as flipped; if they have a file of their own, give it with --obs_in");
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
      awaitsObservable =
          awaitsObservable && Arrays.stream(block.truths[i]).allMatch(word -> word == 0);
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
