package lcd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcd.runtime.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Short runs of the scripts that compare LCD with other simulators. */
class CrosscheckTest {
  private static final String RUN_SCRIPT =
      """
      import os, runpy, sys
      _, os.environ["LCD"], *sys.argv = sys.argv
      sys.path.insert(0, os.path.dirname(sys.argv[0]))
      runpy.run_path(sys.argv[0], run_name="__main__")
      """;

  @TempDir Path scratch;

  @Test
  void leakageThatSpreadsAndMovesIsSampledAsInDeltakitStim() throws IOException {
    assertThat(leakage("--only=random", "--random=12", "--shots=10000"))
        .contains("agrees  random-11");
  }

  @Test
  void theAuthorsCircuitsAreSampledAsInDeltakitStim() throws IOException {
    Needs.reference("circuits");

    assertThat(leakage("--only=authors", "--random=0", "--shots=10000")).contains("agrees  hl-d5");
  }

  @Test
  void aLostAtomIsSampledAsIfItsGatesWereLeftOut() throws IOException {
    assertThat(leakage("--only=single-losses", "--random=0", "--shots=0")).contains("198 exact");
  }

  private String leakage(String part, String circuits, String shots) throws IOException {
    Path script = Needs.projectFile("benchmarks/crosscheck_leakage.py");
    return Needs.python("stim", "deltakit_stim")
        .script(RUN_SCRIPT, launcher(), script, part, circuits, shots);
  }

  /** Returns a script that starts the classes under test. */
  private Path launcher() throws IOException {
    Needs.tool("sh");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String text =
        "#!/bin/sh\nexec '%s' -XX:TieredStopAtLevel=1 -cp '%s' lcd.cli.Main \"$@\"\n"
            .formatted(java, System.getProperty("java.class.path"));
    Path file = Files.writeString(scratch.resolve("lcd"), text);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }
}
