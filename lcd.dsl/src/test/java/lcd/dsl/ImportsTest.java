package lcd.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportsTest {
  private static final String USE =
      "schedule S { round { Z: W E } }  experiment E { memory Z on Line for 1 rounds  schedule S }";

  @TempDir Path folder;

  @Test
  void pathsStartFromTheImportingFileAndMayHoldSpaces() throws IOException {
    write("sizes #1 100%.lcd", "param d = 3");
    write("my lib/line.lcd", "import \"../sizes #1 100%.lcd\"  patch Line = repetition(d)");
    Path main = write("main.lcd", "import \"my lib\\line.lcd\"\n" + USE);

    assertThat(LcdFiles.load(main, Map.of()).check()).isEmpty();
    assertThat(Texts.circuit(LcdFiles.load(main, Map.of("d", "4")).experiment("E")).qubitCount())
        .isEqualTo(7);
  }

  @Test
  void listsTheFilesThatItImportsAtAnyDepth() throws IOException {
    Path far = write("a #1.lcd", "param d = 3");
    Path near = write("b.lcd", "import \"a #1.lcd\"  import \"std:noise\"");

    assertThat(LcdFiles.load(write("main.lcd", "import \"b.lcd\""), Map.of()).importedFiles())
        .containsExactly(near, far);
  }

  @Test
  void anImportsImportsAreNotVisible() throws IOException {
    write("a.lcd", "param d = 3");
    write("b.lcd", "import \"a.lcd\"  param e = d");

    assertThat(check("import \"b.lcd\"  param f = e + d"))
        .containsExactly("1:31 there is no parameter named 'd'");
  }

  @Test
  void aCycleIsSpelledOut() throws IOException {
    write("a.lcd", "import \"b.lcd\"  param a = b");
    write("b.lcd", "import \"main.lcd\"  param b = 1");

    assertThat(check("import \"a.lcd\"  param c = a"))
        .containsExactly("1:8 these imports form a cycle: main.lcd -> a.lcd -> b.lcd -> main.lcd");
    assertThat(check("import \"main.lcd\""))
        .contains("1:8 these imports form a cycle: main.lcd -> main.lcd");
  }

  @Test
  void aFaultInAnImportShowsAtTheImportOrTheUse() throws IOException {
    write("broken.lcd", "\npatch Line =");
    write("odd.lcd", "\n\npatch Line = repetition(1)");
    write("twice.lcd", "patch Line = repetition(2)\npatch Line = repetition(3)");

    assertThat(check("import \"broken.lcd\"\n" + USE))
        .singleElement()
        .asString()
        .startsWith("1:8 broken.lcd has an error in line 2: expected");
    assertThat(check("import \"odd.lcd\"\n" + USE))
        .containsExactly("2:61 the length is 1, but must be at least 2 (in odd.lcd, line 3)");
    assertThat(check("import \"twice.lcd\"\n" + USE))
        .anyMatch(finding -> finding.startsWith("1:8 twice.lcd has an error in line 2"));
  }

  @Test
  void whatCannotBeReadIsNamed() throws IOException {
    Files.createDirectory(folder.resolve("folder.lcd"));

    assertThat(check("import \"none.lcd\"\nimport \"folder.lcd\"\nimport \"a.stim\""))
        .containsExactly(
            "1:8 cannot read \"none.lcd\"; a path starts from this file's folder",
            "2:8 cannot read \"folder.lcd\"; a path starts from this file's folder",
            "3:8 an import names a .lcd file, or a part of the standard library such as \"std:noise\"");
  }

  @Test
  void aNameMayHideTheLibrarysButNotAnImportedOne() throws IOException {
    write("a.lcd", "param d = 3  param e = 1");

    assertThat(check("import \"std:noise\"  noise SD6 extends SI1000(0.1) {}")).isEmpty();
    assertThat(check("import \"a.lcd\"  param d = e"))
        .containsExactly("1:23 'd' is declared already, in a.lcd, line 1");
  }

  private List<String> check(String text) throws IOException {
    return LcdFiles.load(write("main.lcd", text), Map.of()).check().stream()
        .map(f -> f.line() + ":" + f.column() + " " + f.message())
        .toList();
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
