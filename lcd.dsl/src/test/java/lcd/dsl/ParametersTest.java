package lcd.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lcd.runtime.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
  private static final String TINY =
      "schedule S { round { Z: W E } }\nexperiment E { memory Z on repetition(%s) for 1 rounds  schedule S  %s }";
  private static final String SWEPT =
      "param d = 3  param p = 0.1  param q = 2*p  param n = d + 1\n"
          + TINY.formatted("d", "sweep (p, q) in (0.1, 1), (0.3, 1)  sweep d in 2, 5 to 7 by 2");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + 2*3 - 4/8|6.5",
        "-2^2|-4",
        "2^3^2|512",
        "2^-1|0.5",
        "(1 + 2)*3|9",
        "-7 % 3|2",
        "8 - 2 - 1|5",
        "3*0.1|0.3",
        "1/3*3|1",
        "floor(5/2) + ceil(.5)|3",
        "max(abs(-2), min(1, 3))|2",
        "sqrt(9) + log(exp(0))|3",
        "5E-4|0.0005"
      })
  void expressionsFollowTheUsualRules(String expression, double value) {
    assertThat(
            Texts.experiment("param x = " + expression + "\n" + TINY.formatted(2, "")).parameters())
        .containsEntry("x", value);
  }

  @Test
  void theFieldsLettersStayUsableAsNames() {
    String text =
        "param d = 2  param p = 1  param X = 3  param Z = X + d  param N = Z*p  param rounds = N\n";

    assertThat(Texts.experiment(text + TINY.formatted("rounds", "")).parameters())
        .containsEntry("rounds", 5.0);
  }

  @Test
  void aDefaultSeesEarlierParametersAndThenTheFile() {
    String text =
        "param w = 4  patch P(w = w, h = w + 1) = repetition(w*h)\n"
            + TINY.replace("repetition(%s)", "%s");

    assertThat(Texts.circuit(Texts.experiment(text.formatted("P", ""))).qubitCount())
        .isEqualTo(2 * 20 - 1);
    assertThat(Texts.circuit(Texts.experiment(text.formatted("P(2)", ""))).qubitCount())
        .isEqualTo(2 * 6 - 1);
  }

  @Test
  void sweepsMultiplyAndOtherParametersFollow() {
    assertThat(points(SWEPT, Map.of()))
        .containsExactly(
            List.of(2.0, 0.1, 1.0, 3.0),
            List.of(5.0, 0.1, 1.0, 6.0),
            List.of(7.0, 0.1, 1.0, 8.0),
            List.of(2.0, 0.3, 1.0, 3.0),
            List.of(5.0, 0.3, 1.0, 6.0),
            List.of(7.0, 0.3, 1.0, 8.0));
  }

  @Test
  void aSettingPinsASweptParameter() {
    assertThat(points(SWEPT, Map.of("d", "9", "p", "2e-1")))
        .containsExactly(List.of(9.0, 0.2, 1.0, 10.0));
  }

  @Test
  void aRangeOfFractionsEndsWhereItSays() {
    assertThat(
            points("param p = 0\n" + TINY.formatted(2, "sweep p in 0.1 to 0.7 by 0.2"), Map.of()))
        .containsExactly(List.of(0.1), List.of(0.3), List.of(0.5), List.of(0.7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "D|3|did you mean 'd'",
        "p|0,001|decimal comma",
        "p|1e\u22123|typographic minus",
        "p|NaN|not a number",
        "d|2.5|whole number"
      })
  void aBadSettingNamesItsCause(String name, String value, String cause) {
    assertThatThrownBy(() -> points(SWEPT, Map.of(name, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private static List<List<Double>> points(String text, Map<String, String> settings) {
    return LcdFiles.parse(Path.of("test.lcd"), text, settings).sweep("E").stream()
        .map(point -> List.copyOf(point.get().parameters().values()))
        .toList();
  }
}
