package lcd.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lcd.model.lowering.Code;
import lcd.runtime.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  static List<String> examples() throws IOException {
    return matches("docs/language.md", "(?s)```lcd\n(.*?)```");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("examples")
  void everyExampleIsCleanAndFormatted(String text) {
    LcdFile file = LcdFiles.parse(Needs.projectFile("examples/manual.lcd"), text, Map.of());

    assertThat(file.check()).isEmpty();
    assertThat(file.formatted()).isEqualTo(text);
  }

  @Test
  void theListedPatchWorksUnderTheStandardSchedule() throws IOException {
    String patch =
        examples().stream()
            .filter(text -> text.startsWith("patch FourQubits"))
            .findFirst()
            .orElseThrow();
    String use =
        "experiment E { memory Z on FourQubits for 2 rounds  schedule Standard  noise SD6(0.01) }";

    assertThat(Texts.distance(Texts.experiment(Texts.LIBRARY + patch + use))).isEqualTo(2);
  }

  @Test
  void everyCodeIsListed() throws IOException {
    assertThat(matches("docs/findings.md", "(?m)^\\| `(.*?)` \\|"))
        .containsExactlyInAnyOrderElementsOf(Arrays.stream(Code.values()).map(Code::id).toList());
  }

  private static List<String> matches(String page, String regex) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(Needs.projectFile(page)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
