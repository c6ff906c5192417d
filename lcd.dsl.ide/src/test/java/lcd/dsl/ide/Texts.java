package lcd.dsl.ide;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import lcd.dsl.ide.document.Document;
import lcd.dsl.ide.document.Workspace;

/** Files for the tests, which exist only as an editor's unsaved text. */
public final class Texts {
  /** A file with no findings. */
  public static final String MEMORY =
      """
      import "std:noise"
      import "std:schedules"

      // The side of the patch.
      param d = 3
      param p = 1e-3

      experiment Memory {
        memory Z on rotated(d, d) for d rounds
        schedule Wiggling
        noise SI1000Leakage(p, p/10)
        decoders plain, pregrow
      }
      """;

  private Texts() {}

  /** Returns the path of such a file. */
  public static Path path(String name) {
    return Path.of("unsaved files", name).toAbsolutePath();
  }

  /** Parses a file named {@code main.lcd}. */
  public static Document parse(String text) {
    return parse(text, Map.of());
  }

  /** The same, beside other files. */
  public static Document parse(String text, Map<String, String> others) {
    return new Workspace(file -> Optional.ofNullable(others.get(file.getFileName().toString())))
        .with(Map.of(path("main.lcd"), text))
        .read(path("main.lcd"));
  }
}
