package lcd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lcd.runtime.testing.Needs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the pages' commands in order. A listing of a file is saved as {@code memory.EXTENSION}. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(sh|lcd|stim|dem)\n(.*?)```");

  @ParameterizedTest
  @ValueSource(strings = {"cli.md", "formats.md", "sweeps.md", "tutorial.md"})
  void theExamplesWork(String page, @TempDir Path scratch) throws IOException {
    List<MatchResult> blocks =
        BLOCK.matcher(Files.readString(Needs.projectFile("docs/" + page))).results().toList();
    assertThat(blocks).isNotEmpty();
    Lcd lcd = new Lcd(scratch);
    for (MatchResult block : blocks) {
      if (block.group(1).equals("sh")) {
        block.group(2).lines().forEach(line -> run(line, lcd));
      } else {
        Lcd.run("check ?", lcd.file("memory." + block.group(1), block.group(2))).out();
      }
    }
  }

  private static void run(String line, Lcd lcd) {
    if (line.startsWith("lcd cosim")) {
      Needs.tool("verilator");
    }
    List<String> words = Lcd.words(line.replaceFirst("^lcd ", ""));
    Object[] values = words.stream().map(word -> located(word, lcd)).toArray();
    Lcd.run("? ".repeat(words.size()), values).out();
  }

  /** Puts the files that a command names where a test may have them. */
  private static Object located(String word, Lcd lcd) {
    if (word.startsWith("examples/")) {
      return Needs.projectFile(word);
    }
    return word.matches("build.*|[a-z]+\\.\\w+") ? lcd.path(word) : word;
  }
}
