package lcd.runtime.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What a test needs from outside the build. A test without it is skipped, with the reason. */
public final class Needs {
  private Needs() {}

  /** Returns a file of the project, such as {@code examples/leakage-memory.lcd}. */
  public static Path projectFile(String name) {
    return Path.of(System.getProperty("lcd.root", "..")).resolve(name);
  }

  /** Returns a file of the reference data, such as {@code circuits/hl-d5.stim}. */
  public static Path reference(String name) {
    String folder = System.getenv("LCD_REFERENCE");
    assumeTrue(folder != null && !folder.isEmpty(), "LCD_REFERENCE is not set");
    return Path.of(folder).resolve(name);
  }

  /** Skips the test unless the program is on the PATH; under CI its absence is a failure. */
  public static void tool(String program) {
    boolean found =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    require(found, program + " is not installed");
  }

  /**
   * Returns the Python that {@code LCD_PYTHON} names, or else the one on the PATH. Skips the test
   * unless it has the modules; under CI their absence is a failure.
   */
  public static Python python(String... modules) {
    String named = System.getenv("LCD_PYTHON");
    Python python = new Python(named == null || named.isEmpty() ? "python3" : named);
    require(
        python.has(modules),
        "there is no Python with "
            + Arrays.toString(modules)
            + "; make one with: export LCD_PYTHON=$(.ci/python)");
    return python;
  }

  private static void require(boolean found, String otherwise) {
    if (!found && "true".equals(System.getenv("CI"))) {
      fail(otherwise);
    }
    assumeTrue(found, otherwise);
  }
}
