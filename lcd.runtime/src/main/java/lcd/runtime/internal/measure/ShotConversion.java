package lcd.runtime.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lcd.runtime.internal.arrays.BitBlock;
import lcd.runtime.internal.arrays.Bits;
import lcd.runtime.internal.arrays.IntRows;

/**
 * Converts whole shots, 64 at a time: transposed, each input is one word, and a detector is the XOR
 * of a few words. It holds no state of a shot, so threads may share it.
 */
public final class ShotConversion {
  private final int recordWords;
  private final int sweepWords;
  private final int flagWords;
  private final int detectorWords;
  private final int observableWords;

  /** By output, its transposed inputs. Each kind of input and of output starts on a new 64. */
  private final IntRows inputsOfOutput;

  /** By output: all ones if its reference is 1. */
  private final long[] references;

  /** With {@code separateFlags}, the records hold no heralds, and each measurement has a flag. */
  public ShotConversion(RecordLayout layout, boolean separateFlags) {
    List<RecordLayout.Entry> records = layout.records();
    int[] given =
        IntStream.range(0, records.size())
            .filter(record -> !separateFlags || !records.get(record).isHerald())
            .toArray();
    recordWords = Bits.words(given.length);
    sweepWords = Bits.words(layout.sweepCount());
    flagWords = separateFlags ? recordWords : 0;
    detectorWords = Bits.words(layout.detectors().size());
    observableWords = Bits.words(layout.observables().size());

    int[] placeOfInput = new int[records.size() + layout.sweepCount()];
    Arrays.setAll(placeOfInput, input -> Long.SIZE * recordWords + input - records.size());
    for (int k = 0; k < given.length; k++) {
      placeOfInput[given[k]] = k;
      if (separateFlags && records.get(given[k]).herald() != RecordLayout.NO_HERALD) {
        placeOfInput[records.get(given[k]).herald()] = Long.SIZE * (recordWords + sweepWords) + k;
      }
    }
    references = new long[Long.SIZE * (detectorWords + observableWords)];
    IntRows.Builder rows = new IntRows.Builder();
    for (int output = 0; output < references.length; output++) {
      List<Integer> inputs = inputsOf(layout, output);
      rows.addRow(inputs.stream().mapToInt(input -> placeOfInput[input]).toArray());
      // A flag is 1 for a leak, even where the circuit inverts its record.
      List<Integer> referenced =
          inputs.stream()
              .filter(k -> !separateFlags || k >= records.size() || !records.get(k).isHerald())
              .toList();
      references[output] = layout.reference(referenced) ? -1L : 0;
    }
    inputsOfOutput = rows.build();
  }

  /** Converts the first shots of some arrays. Those of a kind with no bits are not touched. */
  public void convert(
      int count,
      long[][] records,
      long[][] sweeps,
      long[][] flags,
      long[][] detectors,
      long[][] observables) {
    long[] inputs = new long[Long.SIZE * (recordWords + sweepWords + flagWords)];
    long[] outputs = new long[references.length];
    for (int first = 0; first < count; first += Long.SIZE) {
      int shots = Math.min(Long.SIZE, count - first);
      gather(records, first, shots, inputs, 0, recordWords);
      gather(sweeps, first, shots, inputs, recordWords, sweepWords);
      gather(flags, first, shots, inputs, recordWords + sweepWords, flagWords);
      for (int output = 0; output < outputs.length; output++) {
        long parity = references[output];
        for (int at = inputsOfOutput.start(output); at < inputsOfOutput.end(output); at++) {
          parity ^= inputs[inputsOfOutput.at(at)];
        }
        outputs[output] = parity;
      }
      scatter(outputs, 0, detectorWords, detectors, first, shots);
      scatter(outputs, detectorWords, observableWords, observables, first, shots);
    }
  }

  private List<Integer> inputsOf(RecordLayout layout, int output) {
    int observable = output - Long.SIZE * detectorWords;
    if (observable >= 0 && observable < layout.observables().size()) {
      return layout.observables().get(observable);
    }
    return output < layout.detectors().size() ? layout.detectors().get(output).inputs() : List.of();
  }

  private static void gather(
      long[][] from, int first, int shots, long[] blocks, int firstBlock, int words) {
    for (int word = 0; word < words; word++) {
      int block = Long.SIZE * (firstBlock + word);
      for (int shot = 0; shot < shots; shot++) {
        blocks[block + shot] = from[first + shot][word];
      }
      BitBlock.transpose(blocks, block);
    }
  }

  private static void scatter(
      long[] blocks, int firstBlock, int words, long[][] into, int first, int shots) {
    for (int word = 0; word < words; word++) {
      int block = Long.SIZE * (firstBlock + word);
      BitBlock.transpose(blocks, block);
      for (int shot = 0; shot < shots; shot++) {
        into[first + shot][word] = blocks[block + shot];
      }
    }
  }
}
