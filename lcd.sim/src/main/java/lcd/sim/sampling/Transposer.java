package lcd.sim.sampling;

import java.util.Arrays;
import java.util.function.Consumer;
import lcd.runtime.internal.arrays.BitBlock;

/** Takes rows, each one bit of every shot, and writes them into the shots 64 rows at a time. */
final class Transposer implements Consumer<long[]> {
  private final long[][] shots;
  private final int words;

  /** 64 rows, end to end, so that a step of the transpose is a few long runs of words. */
  private final long[] block;

  private int rowCount;

  Transposer(long[][] shots) {
    this.shots = shots;
    words = shots.length / Long.SIZE;
    block = new long[shots.length];
  }

  @Override
  public void accept(long[] row) {
    System.arraycopy(row, 0, block, (rowCount++ % Long.SIZE) * words, words);
    if (rowCount % Long.SIZE == 0) {
      flush();
    }
  }

  /** Writes the last rows, and starts again at the shots' first bit. */
  void finish() {
    if (rowCount % Long.SIZE != 0) {
      Arrays.fill(block, (rowCount % Long.SIZE) * words, block.length, 0);
      flush();
    }
    rowCount = 0;
  }

  private void flush() {
    BitBlock.transpose(block, 0, words);
    int word = (rowCount - 1) / Long.SIZE;
    for (int column = 0; column < words; column++) {
      for (int bit = 0; bit < Long.SIZE; bit++) {
        shots[column * Long.SIZE + bit][word] = block[bit * words + column];
      }
    }
  }
}
