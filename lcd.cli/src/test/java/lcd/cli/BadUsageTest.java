package lcd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadUsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          predct x            | there is no command 'predct'
          memory.lcd          | as in: lcd run memory.lcd
          predict a.dem s.01  | 's.01' is one argument too many
          run a.lcd --set d 3 | Value for option '--set'
          run --shot 3        | Possible solutions: --shots
          """)
  void aMistakeIsNamedInTheUsersWords(String line, String expected) {
    assertThat(Lcd.run(line).misuse()).contains(expected, "--help");
  }

  @Test
  void predictDoesNotOverwriteItsShots(@TempDir Path scratch) {
    Lcd lcd = new Lcd(scratch);
    Path model = lcd.file("m.dem", "error(0.1) D0 L0");
    Path shots = lcd.file("shots.01", "1\n0\n0\n");

    assertThat(Lcd.run("predict ? --in ? --out ?", model, shots, shots).refusal())
        .contains("also reads this file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"predict ?", "count_mistakes ? --in_includes_appended_observables"})
  void anInputWithoutShotsDrawsAWarning(String line, @TempDir Path scratch) {
    Lcd.Result result = Lcd.run(line, new Lcd(scratch).file("m.dem", "error(0.1) D0 L0"));

    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("<stdin>: warning: it holds no shots");
  }
}
