package lcd.sim.postselection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import lcd.runtime.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PythonExpressionTest {
  private static final Map<String, Object> NAMES =
      Map.of(
          "index", 7.0, "coords", List.of(1.0, -2.5, 0.0), "metadata", Map.of("d", 5.0, "b", "X"));

  @Test
  void agreesWithPython() {
    List<String> texts =
        """
        coords[2] == 0
        coords[-1]
        -coords[2] == 0
        1 < index <= 7 != 7
        0 < index < 1e1
        index % 3 == 1 and -index % 3 == 2 and -index // 2 == -4
        1 + 2 * 3 - 4 / 8 == 6.5
        10 - 3 - 2 == 5
        not index == 7 or metadata['b'] == "X" and False
        (index or 0) + True == 8
        len(coords) > 3 and coords[3]
        index in (1, 7) and index not in [1, 2,] and 'd' in metadata
        metadata['d'] == (5) and abs(coords[1]) > 2
        metadata['b'] in 'YZ' or ()
        """
            .lines()
            .toList();
    String script =
        "import sys; index, coords, metadata = 7, (1, -2.5, 0), {'d': 5, 'b': 'X'}\n"
            + "for text in sys.argv[1:]: print(str(bool(eval(text))).lower())";

    assertThat(texts.stream().map(text -> String.valueOf(holds(text))))
        .isEqualTo(Needs.python().script(script, texts.toArray()).lines().toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "index ==",
        "(index",
        "index = 1",
        "2 ** 3",
        "'open",
        "m.d",
        "coords[3]",
        "metadata['q']",
        "1 / 0",
        "'a' < 1",
        "len(1)"
      })
  void refusesWhatItCannotReadOrEvaluate(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> holds(text));
  }

  private static boolean holds(String text) {
    return new PythonExpression(text, PostselectionRule.OF_DETECTOR).holds(NAMES);
  }
}
