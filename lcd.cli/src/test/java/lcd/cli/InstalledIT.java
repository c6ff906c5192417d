package lcd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.zip.ZipFile;
import lcd.runtime.testing.Needs;
import lcd.sim.results.StatsCsv;
import lcd.sim.results.TaskStats;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The release archive, unpacked elsewhere and run through its launcher as real processes. */
@Timeout(300)
class InstalledIT {
  private static final String RELEASE = "lcd-" + System.getProperty("lcd.version");

  @TempDir static Path place;
  private static Path home;

  private Lcd lcd;
  private Path circuit;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    Needs.tool("tar");
    Path archive = Needs.projectFile("lcd.cli/target/" + RELEASE + ".tar.gz");
    Path folder = Files.createDirectory(place.resolve("tools"));
    Process tar =
        new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", folder.toString()).start();
    assertThat(tar.waitFor()).isZero();
    // The launcher sees a path with a space. The real one has none, as class sharing needs.
    home = Files.createSymbolicLink(place.resolve("my tools"), folder).resolve(RELEASE);
    Files.createSymbolicLink(place.resolve("lcd"), place.relativize(home.resolve("bin/lcd")));
  }

  @BeforeEach
  void writeCircuit(@TempDir Path scratch) {
    lcd = new Lcd(scratch);
    circuit = lcd.file("c.stim", Lcd.REPETITION);
  }

  @Test
  void runsTheMainJobWithNoCompilerAndInAGermanLocale() throws Exception {
    String jre = "--limit-modules java.se,jdk.unsupported -Duser.language=de -Duser.country=DE";
    String report =
        run(jre, "run ? --shots 20000", home.resolve("examples/leakage-memory.lcd")).out();
    assertThat(report).containsPattern("pregrow +\\d+ +\\d\\.\\d\\de-03 ").contains("lcd-out");
    assertThat(lcd.path("lcd-out/pregrow.lcdt")).isNotEmptyFile();
    assertThat(run(jre, "plot ? --out a.png", SweepCommandsTest.RELEASED_CSV).out()).contains("Λ");
  }

  @Test
  void holdsWhatAUserNeedsAndNoSpark() throws Exception {
    assertThat(run("", "--version").out()).isEqualTo(RELEASE.replaceFirst("-", " ") + "\n");
    assertThat(home.resolve("bin/lcd.cmd"))
        .content(UTF_8)
        .contains("lcd.cli.jar")
        .doesNotContainPattern("[^\r]\n");
    assertThat(home.toFile().list()).contains("LICENSE", "README.md", "docs");
    try (ZipFile jar = new ZipFile(home.resolve("lib/lcd.cli.jar").toFile())) {
      assertThat(jar.stream()).noneMatch(entry -> entry.getName().contains("spark"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "coun, count_mistakes",
    "collect --max_e, --max_errors",
    "sample --out_format p, ptb64",
    "check c.s, c.stim"
  })
  void bashCompletes(String typed, String completed) throws Exception {
    Needs.tool("bash");
    String script =
        """
        source "$1"
        COMP_LINE="lcd $2" COMP_WORDS=(lcd $2)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_lcd
        echo "${COMPREPLY[@]}"
        """;
    String file = home.resolve("completion/lcd.bash").toString();
    Process bash = builder("", "").command("bash", "-c", script, "bash", file, typed).start();

    assertThat(finish(bash).out().strip()).isEqualTo(completed);
  }

  @Test
  void withoutAFontAPlotSaysWhatToInstall() throws Exception {
    assumeTrue(OS.LINUX.isCurrentOs(), "only Linux finds its fonts through fontconfig");
    // Java keeps a list of the fonts that it once found in the user's home.
    ProcessBuilder plot =
        builder("-Duser.home=.", "plot ? --out a.svg", SweepCommandsTest.RELEASED_CSV);
    plot.environment().put("FONTCONFIG_FILE", lcd.file("fonts.conf", "<fontconfig/>").toString());

    assertThat(finish(plot.start()).refusal()).contains("install fontconfig and a font");
  }

  @Test
  void devStdoutIsTheStreamAndNotTheFileBehindIt() throws Exception {
    Path log = lcd.file("log", "earlier\n");
    ProcessBuilder sample = builder("", "sample ? --out /dev/stdout", circuit);

    finish(sample.redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile())).start()).out();

    assertThat(log).content(UTF_8).matches("earlier\n[01]{6}\n");
  }

  @Test
  void aCircuitStartsFromSharedClassesAndWithoutXtext() throws Exception {
    run("-Xlog:class+load:file=classes.txt", "predict ? --in ?", circuit, lcd.file("s", "000000"))
        .out();
    assertThat(lcd.path("classes.txt"))
        .content(UTF_8)
        .contains("lcd.cli.PredictCommand source: shared objects file")
        .doesNotContain("org.eclipse.xtext", "com.google.inject");
  }

  @Test
  void aSweepThatIsKilledAndInterruptedEndsWithTheCountsOfOneThatWasNot() throws Exception {
    String line = "collect ? --max_shots ? --seed 1 --decoders plain weighted";
    String resuming = line + " --save_resume_filepath counts.csv";
    for (int death = 0; death < 4; death++) {
      long before = savedShots();
      Process process = start("", resuming, circuit, "1e12");
      awaitOrEnd(process, () -> savedShots() > before + 100_000);
      if (death % 2 == 0) {
        process.destroyForcibly();
      } else {
        process.destroy();
      }
      assertThat(process.waitFor()).isNotZero();
    }
    long shots = savedShots() + 1000;
    assertThat(withoutSeconds(run("", resuming, circuit, shots).out()))
        .isEqualTo(withoutSeconds(Lcd.run(line, circuit, shots).out()));
  }

  @Test
  void aKillLeavesTheEarlierOutputWhole() throws Exception {
    Path out = lcd.file("shots.b8", "earlier");
    Process process = start("", "sample ? --shots 1e12 --out_format b8 --out shots.b8", circuit);
    awaitOrEnd(process, () -> !TestFiles.under(out.getParent(), ".part").isEmpty());
    process.destroyForcibly().waitFor();
    assertThat(out).hasContent("earlier");
  }

  @Test
  void aFailedWriteLeavesTheEarlierOutputWhole() throws Exception {
    run("", "--version").out();
    Path out = lcd.file("shots.01", "earlier");
    // To a process, a limit on file size is a full disk.
    ProcessBuilder limited = builder("", "sample ? --shots 1e6 --out shots.01", circuit);
    limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 100 && exec \"$@\"", "sh"));
    assertThat(finish(limited.start()).refusal()).contains("shots.01: error: cannot write");
    assertThat(out).hasContent("earlier");
    assertThat(TestFiles.under(out.getParent(), ".part")).isEmpty();
  }

  @Test
  void shotsStreamThroughATinyHeap() throws Exception {
    run("-Xmx16m", "sample ? --shots 4e6 --threads 2 --append_observables --out s", circuit).out();
    String count = "count_mistakes ? --in s --threads 2 --in_includes_appended_observables";
    assertThat(run("-Xmx16m", count, circuit).out()).endsWith(" / 4000000\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.stim | REPEAT 999999999999 {;REPEAT 999999999999 {;M 0;};} | 1        | the limit is
          a.stim | DETECTOR;                                           | 2000001  | 2000000 instructions
          a.stim | H 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0;          | 1250001  | 25000000 targets
          a.dem  | repeat 99999999 {;error(0.1) D0;}                   | 1        | passes the limit
          a.dem  | repeat 2 {;                                         | 1000000  | at most 32 deep
          """)
  void whatPassesALimitIsRefusedInASmallHeap(String name, String lines, int copies, String cause)
      throws Exception {
    Path file = lcd.file(name, lines.replace(';', '\n').repeat(copies));
    assertThat(run("-Xmx512m", "sample ?", file).refusal()).contains(cause);
  }

  private long savedShots() {
    Path file = lcd.path("counts.csv");
    List<TaskStats> tasks = Files.exists(file) ? StatsCsv.read(List.of(file), w -> {}) : List.of();
    return tasks.isEmpty() ? 0 : tasks.get(0).shots();
  }

  private static String withoutSeconds(String csv) {
    return csv.replaceAll(" *\\d+\\.\\d{3},", "");
  }

  private static void awaitOrEnd(Process process, Callable<Boolean> condition) throws Exception {
    try {
      while (!condition.call()) {
        assertThat(process.isAlive()).isTrue();
        Thread.sleep(5);
      }
    } catch (Exception e) {
      process.destroyForcibly();
      throw e;
    }
  }

  private Lcd.Result run(String javaOptions, String line, Object... values) throws Exception {
    return finish(start(javaOptions, line, values));
  }

  private Process start(String javaOptions, String line, Object... values) throws IOException {
    return builder(javaOptions, line, values).start();
  }

  private ProcessBuilder builder(String javaOptions, String line, Object... values) {
    List<String> command = new ArrayList<>(Lcd.words(line, values));
    command.add(0, place.resolve("lcd").toString());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(circuit.getParent().toFile())
            .redirectError(lcd.path("stderr").toFile());
    builder.environment().put("LCD_JAVA_OPTS", javaOptions);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  private Lcd.Result finish(Process process) throws IOException, InterruptedException {
    byte[] out = process.getInputStream().readAllBytes();
    return new Lcd.Result(process.waitFor(), out, Files.readString(lcd.path("stderr")));
  }
}
