package lcd.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lcd.runtime.testing.Needs;
import lcd.runtime.testing.Python;
import lcd.sim.results.StatsCsv;
import lcd.sim.results.TaskStats;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts go both ways between LCD and sinter, and survive resuming. */
class SinterTest {
  private static final String SINTER =
      "import sys; from sinter._command._main import main; main(command_line_args=sys.argv[1:])";
  private static final String RESUME =
      "collect ? --decoders weighted --seed 1 --max_shots ? --save_resume_filepath ?";

  private Lcd lcd;
  private Path circuit;

  @BeforeEach
  void makeFolder(@TempDir Path scratch) {
    lcd = new Lcd(scratch);
    circuit = lcd.file("b=X,d=3,p=0.004,r=2.stim", Lcd.REPETITION);
  }

  @Test
  void oneFileHoldsBothToolsRowsAndEachPlotsThemAll() throws IOException {
    Python python = Needs.python("sinter", "pymatching");
    Path csv = lcd.path("both.csv");
    Object[] collect = {
      "collect",
      "--circuits",
      circuit,
      "--decoders",
      "pymatching",
      "--processes",
      1,
      "--max_shots",
      1000,
      "--metadata_func",
      "auto",
      "--quiet",
      "--save_resume_filepath",
      csv
    };

    Lcd.run(RESUME, circuit, 1000, csv).out();
    python.script(SINTER, collect);
    List<String> sinters =
        Files.readAllLines(csv).stream().filter(line -> line.contains("pymatching")).toList();
    Lcd.run(RESUME, circuit, 3000, csv).out();

    assertThat(Files.readAllLines(csv)).containsAll(sinters).hasSize(sinters.size() + 2);
    assertThat(Lcd.run("plot ? --filter b=X --filter r=2", csv).out())
        .containsPattern("weighted.* 3 +3000 ")
        .containsPattern("pymatching.* 3 +1000 ");
    python.script(
        SINTER,
        "plot",
        "--in",
        csv,
        "--x_func",
        "m.p",
        "--filter_func",
        "m.b == 'X' and m.r == 2",
        "--group_func",
        "decoder",
        "--failure_units_per_shot_func",
        "m.r",
        "--failure_unit_name",
        "round",
        "--out",
        lcd.path("s.svg"));
    assertThat(lcd.path("s.svg")).content().contains("weighted", "pymatching");

    Path stripped =
        lcd.file("stripped.csv", python.script(SINTER, "combine", "--strip_custom_counts", csv));
    Lcd.run(RESUME, circuit, 5000, stripped).out();
    assertThat(ours(stripped).errors()).isEqualTo(afresh(5000).errors());
  }

  @Test
  void shotsWhoseSeedWasStrippedAreNotCountedAgain() throws IOException {
    Path csv = lcd.path("c.csv");
    for (int shots = 1000; shots <= 3000; shots += 1000) {
      Lcd.run(RESUME, circuit, shots, csv).out();
      Files.writeString(
          csv, Files.readString(csv).replaceAll(",\"\\{\"\"seed.*|,custom_counts", ""));
    }
    Lcd.run(RESUME, circuit, 4000, csv).out();

    assertThat(ours(csv).errors()).isEqualTo(afresh(4000).errors());
    assertThat(csv).content().contains("json_metadata,custom_counts\n", "seed=1\"\":1000}");
  }

  @Test
  void otherRowsKeepTheirBytes() throws IOException {
    Path csv = lcd.copyCase("windows-1252.csv");

    Lcd.run(RESUME, circuit, 100, csv).out();
    Lcd.run(RESUME, circuit, 200, csv).out();

    assertThat(Files.readAllBytes(csv)).startsWith(Lcd.caseBytes("windows-1252.csv"));
    assertThat(Files.readAllLines(csv, ISO_8859_1)).hasSize(3);
  }

  @Test
  void newRowsFollowASpreadsheetsLayout() throws IOException {
    String theirs =
        "note;decoder;shots;errors;discards;seconds;strong_id;json_metadata;custom_counts\r\n\r\n\"two\r\nlines\";pm;10;1;0;1;ab;null;";
    Path csv = lcd.file("c.csv", theirs);
    Path wide = lcd.file("wide.csv", theirs.getBytes(UTF_16));

    for (Path file : List.of(csv, wide)) {
      Lcd.run(RESUME, circuit, 100, file).out();
      Lcd.run(RESUME, circuit, 200, file).out();
      assertThat(StatsCsv.read(List.of(file), warning -> {}))
          .extracting(TaskStats::shots)
          .containsExactly(10L, 200L);
    }
    assertThat(Files.readString(csv)).startsWith(theirs + "\r\n;weighted;").endsWith("\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"infinity.csv", "distance-key.csv"})
  void readsWhatPythonWritesAndSkipsWhatItCannotPlot(String name) {
    String more =
        "10,1,0,1,pm,x,\"{\"\"what\"\":NaN}\",\n10,20,0,1,pm,y,{},\n10,1,0,1,pm,z,\"{\"\"d";
    Path csv = lcd.file(name, new String(Lcd.caseBytes(name), ISO_8859_1) + more);

    Lcd.Result result = Lcd.run("plot ?", csv);

    assertThat(result.out()).containsPattern("pymatching +4\\.\\d\\d ± .* 3,5,7 ");
    assertThat(result.err())
        .contains("(pm, what=NaN) is skipped", name + ":6: warning", name + ":7: warning");
  }

  @Test
  void takesTheKeysInSintersDefaultMetadata() {
    String row = "1000,%d,0,1,pm,%s,\"{\"\"path\"\":\"\"in/d=%s,r=1.stim\"\"}\",\n";
    Path csv =
        lcd.file(
            "p.csv", StatsCsv.HEADER + row.formatted(200, "a", 3) + row.formatted(100, "b", 5));

    assertThat(Lcd.run("plot ?", csv).out()).containsPattern("pm +2.00 ± ");
  }

  @Test
  void takesSintersFlagsAndNamesAnUnknownOne() {
    Lcd.run("collect --circuits ? --processes auto --metadata_func auto --max_shots 1", circuit)
        .out();

    assertThat(Lcd.run("collect ? --max_shots 1 --decoders plain --max_shot 1", circuit).misuse())
        .contains("Unknown option: '--max_shot'");
  }

  /** The file was written by release 0.1, on these inputs with seed 1. */
  @Test
  void theRowsOfTheFirstReleaseGoOn() throws IOException {
    Path csv =
        lcd.file(
            "c.csv",
            Files.readAllBytes(Needs.projectFile("lcd.cli/src/test/resources/resume-0.1.csv")));
    List<TaskStats> before = StatsCsv.read(List.of(csv), warning -> {});
    String flags =
        " --decoders plain pregrow weighted weighted-pregrow reweight --max_shots 2000 --save_resume_filepath ?";

    for (Path file :
        List.of(
            circuit,
            lcd.copyCase("toric.stim"),
            lcd.copyCase("four-coords.dem"),
            lcd.copyCase("erasure.stim"))) {
      Lcd.run("collect ?" + flags, file, csv).out();
    }
    Lcd.run("collect ? --set d=3" + flags, Lcd.EXAMPLE, csv).out();

    List<TaskStats> after = StatsCsv.read(List.of(csv), warning -> {});
    assertThat(after).hasSize(25).allMatch(task -> task.shotsOf(1) == 2000);
    assertThat(after.stream().map(TaskStats::metadata))
        .isEqualTo(before.stream().map(TaskStats::metadata).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --postselect_detectors_with_non_zero_4th_coord                   | true
          --postselected_detectors_predicate=coords[0]<metadata['limit']   | true
          --postselected_detectors_predicate=index in (0,) or False        | true
          --postselected_observables_predicate=index==1                    | false
          """)
  void discardsTheShotsThatAreChosen(String flag, boolean onDetector) {
    Path model =
        lcd.file(
            "limit=1,r=1.dem",
            "error(0.3) D0\nerror(0.1) L0\nerror(0.2) L1\ndetector(0, 0, 0, 7) D0\ndetector(1, 0, 0, 0) D1");
    // A shot is D0, D1, L0 and L1, and no prediction flips an observable.
    List<String> kept =
        Lcd.run("sample ? --shots 3000 --seed 1 --append_observables", model)
            .out()
            .lines()
            .filter(shot -> onDetector ? shot.startsWith("0") : shot.endsWith("0"))
            .toList();
    Path csv = lcd.path("c.csv");

    Stream.of(1000, 3000).forEach(shots -> Lcd.run(RESUME + " ?", model, shots, csv, flag).out());

    assertThat(ours(csv).discards()).isEqualTo(3000 - kept.size());
    assertThat(ours(csv).errors())
        .isEqualTo(kept.stream().filter(shot -> !shot.endsWith("00")).count());
    assertThat(Lcd.run("plot ?", csv).out())
        .contains("kept shots", "discarded", " " + kept.size() + " ");
    Lcd.run(RESUME, model, 10, csv).out();
    assertThat(StatsCsv.read(List.of(csv), warning -> {})).hasSize(2);
  }

  @Test
  void discardsTheShotsWhoseConfidenceIsTooLow() throws IOException {
    Path confidences = lcd.path("confidences");
    byte[] shots = Lcd.run("sample ? --shots 3000 --seed 1", circuit).bytes();
    Lcd.pipe(shots, "predict ? --decoder weighted --confidence_out ?", circuit, confidences).out();
    long doubtful =
        Files.readAllLines(confidences).stream()
            .filter(line -> !line.equals("inf") && Double.parseDouble(line) < 3.3)
            .count();

    Lcd.run(RESUME + " --min_confidence 3.3", circuit, 3000, lcd.path("c.csv")).out();

    TaskStats sure = ours(lcd.path("c.csv"));
    assertThat(sure.discards()).isPositive().isEqualTo(doubtful);
    assertThat(sure.errors()).isLessThan(afresh(3000).errors() / 2);
    assertThat(sure.metadata().values()).containsEntry("min_confidence", "3.3");
  }

  @Test
  void aPredicateThatCannotBeReadOrEvaluatedSaysWhy() {
    String line = "collect ? --max_shots 1 --postselected_detectors_predicate ?";

    assertThat(Lcd.run(line, circuit, "math.pi > 3").misuse()).contains("but found 'math'");
    assertThat(Lcd.run(line, circuit, "coords[3]").refusal())
        .contains("fails on D0", "has no item 3");
    assertThat(Lcd.run(line, circuit, "index < 0").err()).contains("no detector is postselected");
  }

  private TaskStats afresh(int shots) {
    Lcd.run(RESUME, circuit, shots, lcd.path("fresh.csv")).out();
    return ours(lcd.path("fresh.csv"));
  }

  private static TaskStats ours(Path csv) {
    return StatsCsv.read(List.of(csv), warning -> {}).stream()
        .filter(task -> task.decoder().equals("weighted"))
        .findFirst()
        .orElseThrow();
  }
}
