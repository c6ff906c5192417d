package lcd.sim.shots;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lcd.runtime.Decoder;
import lcd.runtime.DecoderTable;
import lcd.runtime.InputException;
import lcd.runtime.ShotFormat;
import lcd.runtime.ShotWriter;
import lcd.runtime.UndecodableShotException;
import lcd.runtime.internal.arrays.Bits;
import lcd.sim.parallel.OrderedWork;

/** Decodes recorded shots on several threads, in order and in constant memory. */
public final class FileDecoding {
  private final DecoderTable table;
  private final RecordedShots input;
  private final int threads;

  /** How many shots were predicted wrongly. It prints as PyMatching's command does. */
  public record Mistakes(long mistakes, long shots) {
    @Override
    public String toString() {
      return mistakes + " / " + shots;
    }
  }

  /** Refuses a signal that the table does not have. */
  public FileDecoding(DecoderTable table, RecordedShots input, int threads) {
    for (String signal : input.signals()) {
      if (!table.signals().containsKey(signal)) {
        String known = String.join(", ", table.signals().keySet());
        throw new InputException(
            "",
            "the decoder "
                + table.name()
                + " has no signal '"
                + signal
                + (known.isEmpty() ? "', nor any other" : "'; it has " + known));
      }
    }
    this.table = table;
    this.input = input;
    this.threads = threads;
  }

  /**
   * Writes each shot's predicted observables, and perhaps a line with its confidence, and returns
   * the number of shots.
   */
  public long predict(OutputStream out, ShotFormat format, Optional<OutputStream> confidences)
      throws IOException {
    if (confidences.isPresent() && table.windows().isPresent()) {
      throw new InputException(
          "", "the decoder " + table.name() + " has a window, and a confidence needs whole shots");
    }
    ShotWriter writer = new ShotWriter(out, format, 0, table.observableCount());
    long[] noDetectors = {};
    long shots =
        decodeAll(
            confidences.isPresent(),
            block -> {
              try {
                for (int i = 0; i < block.count; i++) {
                  writer.write(noDetectors, block.predictions[i]);
                }
                if (confidences.isPresent()) {
                  confidences.get().write(confidenceLines(block));
                }
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    writer.finish();
    return shots;
  }

  /** Counts the shots in which any observable is predicted wrongly. */
  public Mistakes countMistakes() {
    long[] mistakes = {0};
    long shots =
        decodeAll(
            false,
            block -> {
              for (int i = 0; i < block.count; i++) {
                mistakes[0] += Arrays.equals(block.predictions[i], block.truths[i]) ? 0 : 1;
              }
            });
    return new Mistakes(mistakes[0], shots);
  }

  /** Infinity is spelled as NumPy reads it. */
  private static byte[] confidenceLines(ShotBlocks.Block block) {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < block.count; i++) {
      double nats = block.confidences[i];
      lines.append(
          Double.isInfinite(nats) ? "inf" : Double.toString(Math.round(1000 * nats) / 1000.0));
      lines.append('\n');
    }
    return lines.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private long decodeAll(boolean withConfidence, Consumer<ShotBlocks.Block> sink) {
    try (ShotBlocks blocks = new ShotBlocks(table, input)) {
      OrderedWork.<ShotBlocks.Block, ShotBlocks.Block>run(
          threads,
          blocks,
          () -> {
            Decoder decoder = table.newDecoder();
            return block -> decode(decoder, block, withConfidence);
          },
          block -> {
            sink.accept(block);
            blocks.recycle(block);
            return true;
          });
      return blocks.total();
    }
  }

  private ShotBlocks.Block decode(Decoder decoder, ShotBlocks.Block block, boolean withConfidence) {
    List<String> signals = input.signals();
    for (int i = 0; i < block.count; i++) {
      for (int s = 0; s < signals.size(); s++) {
        if (input.signalBits().isEmpty() || Bits.get(block.signals[i], s)) {
          decoder.raise(signals.get(s));
        }
      }
      try {
        if (withConfidence) {
          block.confidences[i] =
              decoder.decodeWithConfidence(block.detectors[i], block.predictions[i]);
        } else {
          decoder.decode(block.detectors[i], block.predictions[i]);
        }
      } catch (UndecodableShotException e) {
        throw new InputException(
            input.events().name(), "shot " + (block.first + i + 1) + ": " + e.getMessage());
      }
    }
    return block;
  }
}
