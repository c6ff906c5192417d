package lcd.codegen.hardware.image;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.OptionalInt;

/**
 * What the C header says of one table.
 *
 * @param symbol the name of the image's array
 * @param checksum the image's, in hexadecimal
 * @param words the image, in hexadecimal
 * @param firstSignal the first signal's bit of a shot, unless it is for streams
 * @param signals the signals' names, as string literals
 */
record CHeader(
    String symbol,
    String checksum,
    List<String> words,
    OptionalInt firstSignal,
    List<String> signals) {
  private static final int WORDS_PER_LINE = 8;

  List<List<String>> lines() {
    return Lists.partition(words, WORDS_PER_LINE);
  }
}
