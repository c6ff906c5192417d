package lcd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import lcd.runtime.DecoderTable;
import lcd.runtime.DecodingGraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs that have tripped similar tools. In each, {@code ;} separates lines. */
class TrickyInputsTest {
  private Lcd lcd;

  @BeforeEach
  void makeFolder(@TempDir Path scratch) {
    lcd = new Lcd(scratch);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          error(0.001) D0 L0; error(0.1) D0                                      | D0    | | disagree
          error(0.1) D0; error(0.001) D0 L0                                      | D0    | | disagree
          error(0.07) D0 L0; error(0.07) D0 D1; error(0.005) D1; error(0.07) D1  | D1    | |
          error(0.1) L0; error(0.1) D0                                           | D0    | | distance
          error[a#b](0.1) D0 L0                                                  | D0    | L0 |
          error(0.9) D0 L0; error(0.9) D0 D1; error(0.9) D1                      |       | L0 |
          error(0.5) D0 D1 L0; error(0.5) D1; error(0.4) D0                      | D0    | L0 |
          error(1) D0 L0; error(0.4) D0 D1; error(0.4) D1                        |       | L0 |
          error(0.1) D0 D1 L0 ^ D2 D3                                            | D0 D1 | L0 |
          error(0.1) D0 D1 L0 ^ D2 D3                                            | D2 D3 | |
          error(0.1) D0 D1 D2 L0; error(0.1) D0 D1; error(0.1) D2 L0             | D2    | L0 | m.dem:1:
          error(0.1) D0 L1 L64; error(0.1) D1 L65 L200                           | D0    | L1 L64 |
          error(0.1) D0 L1 L64; error(0.1) D1 L65 L200                           | D1    | L65 L200 |
          """)
  void predicts(String model, String fired, String flipped, String warning) {
    Lcd.Result result = predict(model, shot(fired));
    assertThat(result.out()).isEqualTo(shot(flipped));
    if (warning != null) {
      assertThat(result.err()).contains("warning", warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          error(0.1) D0 L0; detector D1   | D1
          error(0.1) D0 D1 L0             | D0
          error(0.1) D0 L0; error(0) D1   | D1
          """)
  void namesAShotThatNothingExplains(String model, String fired) {
    assertThat(predict(model, "shot\n" + shot(fired)).refusal()).contains("shot 2", fired);
  }

  @Test
  void refusesAHyperedgeByItsLine() {
    assertThat(predict("error(0.1) D3; error(0.1) D0 D1 D2 L0", "").refusal()).contains("m.dem:2:");
  }

  @ParameterizedTest
  @CsvSource({
    "error(0.1) D0 D1; error(0.2) D1 D0, 0.26",
    "error(0.1) L0; error(0.25) D0; error(0) D1, 0.25"
  })
  void makesOneEdge(String model, double probability) throws IOException {
    Lcd.run("compile ? --decoder weighted --out ?", dem(model), lcd.path("out")).out();
    List<String> rows = Files.readAllLines(lcd.path("out/graph.csv"));
    assertThat(rows).hasSize(2);
    int column = List.of(rows.get(0).split(",")).indexOf("probability");
    assertThat(Double.parseDouble(rows.get(1).split(",")[column]))
        .isCloseTo(probability, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "error(0.1) D0 D1 L0 ^ D2 D3, 00000, 11111",
    "error(0.1) D0 L0 ^ D1 L0, 000, 110",
    "error(1) D0; error(0) D1; error(0.5) L0, 100, 101"
  })
  void samplesAMechanismAsOneEvent(String model, String one, String other) {
    assertThat(sample(dem(model))).containsOnly(one, other);
  }

  @Test
  void aCorrectionExplainsEveryDetectorFiring() throws IOException {
    Path circuit = lcd.file("c.stim", Lcd.REPETITION);
    Lcd.run("compile ? --decoder weighted --out ?", circuit, lcd.path("out")).out();
    Path file = TestFiles.only(lcd.path("out"), ".lcdt");
    assertThat(Lcd.pipe("111111".getBytes(UTF_8), "predict ?", file).out()).hasSize(2);

    DecoderTable table = DecoderTable.read(file);
    DecodingGraph graph = table.graph();
    long syndrome = 0;
    for (int edge : table.newDecoder().decodeToEdges(new long[] {0b111111}, new long[1])) {
      syndrome ^= 1L << graph.detector(graph.u(edge));
      syndrome ^= graph.v(edge) < 0 ? 0 : 1L << graph.detector(graph.v(edge));
    }
    assertThat(syndrome).isEqualTo(0b111111);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pregrow", "weighted-pregrow", "reweight", "correlated"})
  void heraldsLeaveNoTraceInTheNextShot(String decoder) {
    Path model =
        dem(
            "error(0.01) D0; error(0.01) D0 D1; error(0.01) D1 L0; detector[herald] D2;"
                + "error(0.01) D2 ^ D0 D1; error(0.01) D2 ^ D1 L0; error(0.001) D2");
    byte[] shots = "100\n101\n100\n".getBytes(UTF_8);
    assertThat(Lcd.pipe(shots, "predict ? --decoder ?", model, decoder).out())
        .isEqualTo("0\n1\n0\n");
  }

  @ParameterizedTest
  @CsvSource({
    "X_ERROR(1) 0; M 0; HERALDED_ERASE(0.5) 1 2; M 0; DETECTOR rec[-1] rec[-4], 0",
    "LEAKAGE(1) 0; LEAKAGE(1) 0; HERALD_LEAKAGE_EVENT 0; DETECTOR rec[-1], 1",
    "X_ERROR(5e-05) 1; M 0; DETECTOR rec[-1]; OBSERVABLE_INCLUDE(0), 00"
  })
  void samplesACertainOutcome(String circuit, String shot) {
    assertThat(sample(stim(circuit))).containsOnly(shot);
  }

  @Test
  void eachHeraldTargetTakesOneRecord() {
    String circuit = "M 0; HERALDED_ERASE(0.01) 0 1; M 0; DETECTOR rec[-1] rec[-4]";
    assertThat(Lcd.run("dem ?", stim(circuit)).out()).contains("error(0.005) D0", "detector D0");
  }

  @ParameterizedTest
  @CsvSource({"check, error", "dem, error", "sample, warning"})
  void aRandomDetectorGetsItsLine(String command, String severity) {
    assertThat(Lcd.run(command + " ?", stim("H 0; M 0;DETECTOR rec[-1]")).err())
        .contains("c.stim:3:1: " + severity + ": ", "\n  DETECTOR rec[-1]\n  ^");
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "dem", "sample"})
  void twoDetectorsOnTheSameRecordsGetTheirLine(String command) {
    Path circuit = stim("X_ERROR(0.1) 0; M 0; DETECTOR rec[-1]; DETECTOR rec[-1]");
    assertThat(Lcd.run(command + " ?", circuit).err()).contains("c.stim:4:");
  }

  @Test
  void gaugeDetectorsAreSampledAndCanBeAnalysed() {
    Path circuit = lcd.copyCase("gauge.stim");
    List<String> shots = sample(circuit);

    assertThat(shots.stream().filter("11"::equals).count()).isBetween(200L, 300L);
    assertThat(shots.stream().filter("00"::equals).count()).isBetween(200L, 300L);
    assertThat(Lcd.run("dem ?", circuit).refusal()).contains("--allow_gauge_detectors");
    assertThat(Lcd.run("dem ? --allow_gauge_detectors", circuit).out())
        .startsWith("error(0.5) D0 D1\nerror(0.01) D1\n");
  }

  @Test
  void aRandomObservableIsNeverAllowed() {
    Path circuit = stim("H 0; M 0; DETECTOR rec[-1]; OBSERVABLE_INCLUDE(0) rec[-1]");
    assertThat(Lcd.run("dem ? --allow_gauge_detectors", circuit).refusal())
        .contains("c.stim:4:", "L0");
  }

  @Test
  void tagsOutliveDecomposing() {
    Path model =
        dem(
            "error[a#b](0.1) D0 L0; error[c](0.1) D1 D2; error[d](0.01) D0 D1 D2 L0; detector[e](1) D0; logical_observable[f] L0");
    assertThat(Lcd.run("dem ?", model).out())
        .contains(
            "error[a#b](0.1) D0 L0",
            "error[d](0.01) D0 L0 ^ D1 D2",
            "detector[e](1) D0",
            "logical_observable[f] L0");
  }

  @Test
  void bytesThatLookLikeALineEndingAreShots() {
    Path model = dem("error(0.4) D0 L0; repeat 7 {; shift_detectors 1; error(0.1) D0; }");
    assertThat(Lcd.pipe(new byte[] {0x0D, 0x0A}, "predict ? --in_format b8", model).out())
        .isEqualTo("1\n0\n");
  }

  @Test
  void aFileOfOtherShotsGetsBothSizesAndLeavesTheOutputWhole() {
    Path shots = lcd.file("s.b8", new byte[7]);
    Path earlier = lcd.file("out.01", "earlier");
    Path model = dem("error(0.1) D19 L0");
    assertThat(Lcd.run("predict ? --in ? --in_format b8 --out ?", model, shots, earlier).refusal())
        .contains("s.b8: error: expected 3 bytes", "20 detectors", "found 7 bytes");
    assertThat(Lcd.pipe(new byte[7], "predict ? --in_format b8 --out ?", model, earlier).refusal())
        .contains("expected 3 bytes", "found 7 bytes");
    lcd.file("s.b8", new byte[] {0, 0, 0, 0, 0, 0x40});
    assertThat(Lcd.run("predict ? --in ? --in_format b8 --out ?", model, shots, earlier).refusal())
        .contains("expected 3 bytes", "found 6 bytes, in which shot 2 has at least 23 bits");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void anEmptyFileOrOneWithNothingToGetWrongGivesNoRate() {
    assertThat(Lcd.run("sample ?", stim("# nothing")).refusal()).contains("no instructions");
    assertThat(Lcd.run("sample ?", dem("")).refusal()).contains("no instructions");
    assertThat(Lcd.run("collect ? --max_shots 9", dem("error(0.1) D0")).refusal())
        .contains("no observable");
  }

  @Test
  void anAwkwardNameGivesValidCodeInsideTheFolderOrAMessage() throws IOException {
    String text =
        Files.readString(Lcd.EXAMPLE)
                .replace("experiment Memory", "experiment class")
                .replace("decoders plain, pregrow", "decoders module")
            + "decoder module { unweighted }";
    Path out = lcd.path("out");
    Lcd.run("compile ? --set d=3 --out ?", lcd.file("e.lcd", text), out).out();
    for (String name : List.of("../../up", "a*/b", "a\\\"b", "com.class")) {
      Path file = lcd.file("e.lcd", text.replace("com.example.qec", name));
      assertThat(Lcd.run("compile ? --set d=3 --out ?", file, out).refusal()).contains("e.lcd:");
    }
    assertThat(out.getParent().toFile().list()).containsOnly("e.lcd", "out");
    String source = TestFiles.only(out, ".java").toString();
    String classes = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classes, source))
        .isZero();
  }

  @Test
  void noErrorsGiveAnUpperBound() {
    Path model = dem("error(0.1) D0 L0");
    String line = "run ? --decoder plain --shots 1e6 --rounds 10 --out ?";
    assertThat(Lcd.run(line, model, lcd.path("out")).out())
        .containsPattern("per shot.*per round.*\nplain +0 +< 3.69e-06 +< 3.69e-07\n");
  }

  private Lcd.Result predict(String model, String shots) {
    return Lcd.pipe(
        shots.getBytes(UTF_8),
        "predict --dem ? --decoder weighted --in_format dets --out_format dets",
        dem(model));
  }

  private static List<String> sample(Path file) {
    return Lcd.run("sample ? --shots 500 --seed 1 --append_observables", file)
        .out()
        .lines()
        .toList();
  }

  private static String shot(String names) {
    return names == null ? "shot\n" : "shot " + names + "\n";
  }

  private Path dem(String lines) {
    return lcd.file("m.dem", lines.replace(';', '\n'));
  }

  private Path stim(String lines) {
    return lcd.file("c.stim", lines.replace(';', '\n'));
  }
}
