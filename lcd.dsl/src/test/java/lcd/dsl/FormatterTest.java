package lcd.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import lcd.runtime.InputException;
import lcd.runtime.testing.Needs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
  private static final List<String> GAPS =
      List.of(
          " ",
          " ",
          " ",
          "   ",
          "\t",
          "\n",
          "\n\n\n",
          " // note \n",
          " /* note */ ",
          "\n/* two\n lines */\n");

  @Test
  void spacesAndIndentsAreTheFormatters() {
    String messy =
        """


        import"std:noise" param  d=floor ( 7 / 2 )+- 1 // three \s



        noise N ( p,q=2 * p )extends SD6 ( p )
        {

        after CZ,CX at(1 ,-1){depolarize2 p leak(q)} /* why */ idle{
              // first
           flip p relax q}

        }
        schedule S{gates CZ without reset round{X:N(0,2)Z :S step N}}
        experiment E{
        decoders weighted - pregrow,
        plain}""";

    assertThat(Texts.file(messy).formatted())
        .isEqualTo(
            """
            import "std:noise"
            param d = floor(7/2) + -1 // three

            noise N(p, q = 2*p) extends SD6(p) {
              after CZ, CX at (1, -1) { depolarize2 p  leak (q) } /* why */ idle {
                // first
                flip p
                relax q
              }
            }
            schedule S { gates CZ  without reset  round { X: N (0, 2)  Z: S  step N } }
            experiment E {
              decoders weighted-pregrow,
                  plain
            }
            """);
  }

  @Property(tries = 60, seed = "4")
  void anyLayoutFormatsOnceAndForAllAndKeepsEveryWord(@ForAll Random random) throws IOException {
    List<String> examples = ExamplesTest.examples();
    String text =
        Files.readString(
            Needs.projectFile("examples/" + examples.get(random.nextInt(examples.size()))));
    String messy =
        Pattern.compile("\\s+|(?=[(),:{}])")
            .matcher(text.replaceAll("//.*", "").replaceAll("\".*\"", "\"a\""))
            .replaceAll(gap -> GAPS.get(random.nextInt(GAPS.size())));

    String once = Texts.file(messy).formatted();

    assertThat(once).isEqualToIgnoringWhitespace(messy);
    assertThat(Texts.file(once).formatted()).isEqualTo(once);
  }

  @ParameterizedTest
  @ValueSource(strings = {"noise", "schedules", "decoders"})
  void theLibraryIsFormatted(String part) throws IOException {
    try (InputStream in = LcdFiles.class.getResourceAsStream("std/" + part + ".lcd")) {
      String text = new String(in.readAllBytes(), UTF_8);

      assertThat(Texts.file(text).formatted()).isEqualTo(text);
    }
  }

  @Test
  void lineEndingsAndEmptyFilesStay() {
    assertThat(Texts.file("param d=1 // a\r\n/* b\r\n*/").formatted())
        .isEqualTo("param d = 1 // a\r\n/* b\r\n*/\r\n");
    assertThat(Texts.file(" \n").formatted()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"param d =", "experiment E { sweep p in 0,001 }"})
  void aFileWithASyntaxErrorIsLeftAlone(String text) {
    assertThatThrownBy(() -> Texts.file(text).formatted())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test.lcd:1:");
  }
}
