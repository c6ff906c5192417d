package lcd.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every kind of text file gives the same result however it was saved, and in any locale. */
class SavedTextTest {
  private Lcd lcd;

  @BeforeEach
  void makeFolder(@TempDir Path scratch) {
    lcd = new Lcd(scratch);
  }

  @Test
  void experiments() throws IOException {
    assertAlike("e.lcd", "// déjà vu\n" + Files.readString(Lcd.EXAMPLE), "circuit ? --set d=3");
  }

  @Test
  void circuits() {
    assertAlike("c.stim", Lcd.REPETITION, "dem ?");
  }

  @Test
  void errorModels() {
    assertAlike("m.dem", "# é\nerror(0.25) D0 L0\ndetector(1.5, 2) D1\n", "dem ?");
  }

  @Test
  void shots() {
    Path model = lcd.file("m.dem", "error(0.1) D0 L0\nerror(0.1) D1\n");
    assertAlike("s.01", "10\n01\n11\n", "predict --in ? ?", model);
    assertAlike(
        "s.dets", "shot D0\nshot\nshot D0 D1\n", "predict --in ? ? --in_format dets", model);
  }

  @Test
  void counts() throws IOException {
    assertAlike("counts.csv", Files.readString(SweepCommandsTest.RELEASED_CSV), "plot ?");
  }

  private void assertAlike(String name, String text, String line, Object... more) {
    Object[] values = Stream.concat(Stream.of(lcd.path(name)), Stream.of(more)).toArray();
    lcd.file(name, text);
    String expected = Lcd.run(line, values).out();
    assertThat(expected).isNotEmpty();
    Map<String, byte[]> forms =
        Map.of(
            "byte-order mark", ("\uFEFF" + text).getBytes(UTF_8),
            "UTF-16", text.getBytes(UTF_16),
            "Notepad's UTF-16", ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
            "Latin-1", text.getBytes(ISO_8859_1),
            "CRLF", text.replace("\n", "\r\n").getBytes(UTF_8),
            "tabs", text.replace(' ', '\t').getBytes(UTF_8),
            "blank lines", ("\n" + text.replace("\n", "\n\n")).getBytes(UTF_8),
            "no last newline", text.stripTrailing().getBytes(UTF_8));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      forms.forEach(
          (form, bytes) -> {
            lcd.file(name, bytes);
            assertThat(Lcd.run(line, values).out()).as(form).isEqualTo(expected);
          });
    } finally {
      Locale.setDefault(before);
    }
  }
}
