package lcd.codegen.hardware.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import lcd.codegen.hardware.Ladders;
import lcd.runtime.DecoderTable;
import lcd.runtime.EdgeWeights;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TableImageTest {
  private static final int WORDS = 8 + 128 + 1 + 3 + 1;

  private final TableImage image = imageOf(Ladders.heralded("t", 3).weight(6, 9).build());

  /** Drivers depend on every one of these words. Python's hashlib and zlib gave the hashes. */
  @Example
  void theLayoutIsTheDocumentedOne() {
    int[] expected = new int[WORDS];
    int[] header = {0x4844434c, 1, WORDS, 0xd98dd92f, 0x570440b9, 1, 136, 137};
    int[] tail = {0x00000609, 0x00000100, 0x80000400, 0x80000500, 0xed51f592};
    System.arraycopy(header, 0, expected, 0, header.length);
    expected[8 + 70 - 64] = 137;
    expected[8 + 130 - 64] = 139;
    System.arraycopy(tail, 0, expected, 136, tail.length);
    assertThat(image.words()).containsExactly(expected);
  }

  @Example
  void itReadsBackAsTheTable() {
    assertThat(image.check()).isEqualTo(TableState.VALID);
    assertThat(image.baseWeights()).isEqualTo(new EdgeWeights(new int[] {6}, new int[] {9}));
    assertThat(image.triggers()).isEqualTo(Map.copyOf(Ladders.heralded("t", 3).build().heralds()));
  }

  @Example
  void theFingerprintIsOfWhatIsBuiltIn() {
    assertThat(imageOf(DecoderTable.builder("plain", Ladders.graph(3)).build()).fingerprint())
        .isEqualTo(image.fingerprint());
    assertThat(imageOf(Ladders.heralded("t", 4).build()).fingerprint())
        .isNotEqualTo(image.fingerprint());
    assertThat(imageOf(Ladders.heralded("t", 3).flip(2).build()).fingerprint())
        .isNotEqualTo(image.fingerprint());
  }

  @Property(tries = 300, seed = "1")
  void noFlippedBitPasses(
      @ForAll @IntRange(max = WORDS - 1) int word, @ForAll @IntRange(max = 31) int bit) {
    int[] words = image.words();
    words[word] ^= 1 << bit;
    assertThat(new TableImage(words).check()).isNotEqualTo(TableState.VALID);
  }

  @Property(seed = "2")
  void noTruncationPasses(@ForAll @IntRange(max = WORDS - 1) int length) {
    assertThat(new TableImage(Arrays.copyOf(image.words(), length)).check())
        .isEqualTo(TableState.BAD_LENGTH);
  }

  private static TableImage imageOf(DecoderTable table) {
    return TableImage.of(HardwareTable.of(table));
  }
}
