package lcd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds what a command wrote. */
final class TestFiles {
  private TestFiles() {}

  static List<Path> under(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).filter(f -> f.toString().endsWith(ending)).toList();
    }
  }

  /** Returns the first of the files with an ending, which are all the same bytes. */
  static Path only(Path folder, String ending) throws IOException {
    List<Path> found = under(folder, ending);
    assertThat(found)
        .isNotEmpty()
        .allSatisfy(f -> assertThat(f).hasSameBinaryContentAs(found.get(0)));
    return found.get(0);
  }
}
