package lcd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import lcd.runtime.DecoderTable;
import lcd.runtime.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fitting a model to shots, and soft readout. */
class CalibrationTest {
  private static final Path EXAMPLE = Needs.projectFile("examples/real-chip.lcd");
  private static final Pattern CHANCE = Pattern.compile("(?m)^error\\((.*?)\\)");
  private static final String ERRORS =
      """
      error(%s) D0 L0
      error(%s) D0 D1
      error(%s) D1 D2
      error(%s) D2 D3
      error(%s) D3
      error(%s) D0 D1 ^ D2 D3
      """;
  private static final String EVEN = ERRORS.replace("%s", "0.02");

  /** One qubit, read three times. */
  private static final String THREE_READINGS =
      """
      M(0.1) 0 0 0
      DETECTOR rec[-3] rec[-2]
      DETECTOR rec[-2] rec[-1]
      OBSERVABLE_INCLUDE(0) rec[-1]
      """;

  private Lcd lcd;

  @BeforeEach
  void makeFolder(@TempDir Path scratch) {
    lcd = new Lcd(scratch);
  }

  @Test
  void itFindsEachRateAndNeverLooksAtTheObservables() {
    List<Double> truth = List.of(0.03, 0.1, 0.01, 0.05, 0.08, 0.04);
    Path chip = lcd.file("chip.dem", ERRORS.formatted(truth.toArray()));
    Path even = lcd.file("even.dem", EVEN);
    String shots = Lcd.run("sample ? --shots 400000 --seed 1 --append_observables", chip).out();
    String line = "calibrate ? --in_includes_appended_observables";
    Lcd.Result fit = Lcd.pipe(Lcd.bytes(shots), line, even);

    List<Double> fitted = chances(fit.out());
    for (int k = 0; k < truth.size(); k++) {
      assertThat(fitted.get(k)).isCloseTo(truth.get(k), withinPercentage(8));
    }
    assertThat(fit.err()).contains("D0 and D1: 13.", "3.92% expected").doesNotContain("warning");
    assertThat(Lcd.pipe(Lcd.bytes(shots.replace("1\n", "0\n")), line, even).out())
        .isEqualTo(fit.out());
  }

  @Test
  void fewShotsStayNearThePriorsAndSaySo() {
    Path even = lcd.file("even.dem", EVEN);
    Lcd.Result fit = Lcd.pipe(Lcd.bytes("0000\n".repeat(10)), "calibrate ?", even);

    assertThat(chances(fit.out())).hasSize(6).allMatch(p -> p > 0.01 && p < 0.02);
    assertThat(fit.err()).contains("10 shots are too few");
    assertThat(Lcd.run("calibrate ?", even).refusal()).contains("no shots");
  }

  @Test
  void repeatingRoundsArePooled() {
    String rounds =
        "repeat 200 {\n error(%s) D0\n detector(1, 1, 0) D0\n shift_detectors(0, 0, 1) 1\n}";
    byte[] shots =
        Lcd.run("sample ? --shots 200 --seed 1", lcd.file("chip.dem", rounds.formatted(0.03)))
            .bytes();
    Lcd.Result fit = Lcd.pipe(shots, "calibrate ?", lcd.file("even.dem", rounds.formatted(0.01)));

    // A round alone has about six errors, which would leave its rate open by two fifths.
    assertThat(chances(fit.out())).hasSize(200).allMatch(p -> p > 0.024 && p < 0.036);
  }

  @Test
  void itNamesACorrelationThatTheModelLacks() {
    Path chip = lcd.file("chip.dem", EVEN + "error(0.01) D0 D4\nerror(0.02) D4");
    Path even = lcd.file("even.dem", EVEN + "error(0.02) D4");
    byte[] shots = Lcd.run("sample ? --shots 50000 --seed 1", chip).bytes();

    assertThat(Lcd.pipe(shots, "calibrate ?", even).err())
        .containsPattern(
            "the model lacks:\\R  D0 and D4: (0\\.9|1\\.0)\\d+% measured, none expected");
  }

  @Test
  void aLeakyChipsFitDecodesAsItsTruePriorsDoAndKeepsTheFingerprint() throws IOException {
    String chip = " ? --experiment Chip --set d=3 --set p=2e-3";
    Path model =
        lcd.file("model.stim", Lcd.run("circuit" + chip.replace("Chip", "Model"), EXAMPLE).out());
    Path truth = lcd.file("truth.stim", Lcd.run("circuit" + chip, EXAMPLE).out());
    byte[] first = Lcd.run("sample ? --shots 100000 --seed 1", truth).bytes();
    byte[] second = Lcd.run("sample ? --shots 100000 --seed 2 --append_observables", truth).bytes();
    Path fitted = lcd.path("fitted.dem");
    Path table = lcd.path("fitted.lcdt");
    Path picture = lcd.path("chip.svg");
    Lcd.Result fit = Lcd.pipe(first, "calibrate ? --out ? --picture_out ?", model, fitted, picture);
    Lcd.pipe(first, "calibrate ? --out ? --decoder reweight", model, table).out();

    assertThat(fit.err()).containsPattern("heralds fire most unlike the model:\\R  \\(5, 5\\)");
    assertThat(picture).content().contains("x, heralds");
    int best = Lcd.mistakes(second, truth, "reweight");
    assertThat(Lcd.mistakes(second, model, "reweight")).isGreaterThan(best * 105 / 100);
    assertThat(Lcd.mistakes(second, fitted, "reweight")).isLessThan(best * 104 / 100);
    assertThat(Lcd.mistakes(second, table, "reweight")).isLessThan(best * 104 / 100);

    Path experiment =
        lcd.file(
            "fitted.lcd",
            "experiment E { circuit \"model.stim\" priors \"fitted.dem\" decoders reweight }");
    Lcd.run("compile ? --out ?", experiment, lcd.path("named")).out();
    Lcd.run("compile ? --decoder reweight --out ?", model, lcd.path("built")).out();
    Path named = lcd.path("named/reweight.lcdt");
    assertThat(Lcd.mistakes(second, named, "reweight"))
        .isEqualTo(Lcd.mistakes(second, fitted, "reweight"));
    assertThat(List.of(fingerprint(named), fingerprint(table)))
        .containsOnly(fingerprint(lcd.path("built/reweight.lcdt")));
  }

  @Test
  void aLeakyModelsFileGivesTheSameLeakTimesAsItsCircuit() throws IOException {
    Path file = lcd.file("leaky.dem", Lcd.run("dem ? --set d=3", Lcd.EXAMPLE).out());
    Lcd.run("compile ? --set d=3 --decoder ensemble --out ?", Lcd.EXAMPLE, lcd.path("a")).out();
    Lcd.run("compile ? --decoder ensemble --out ?", file, lcd.path("b")).out();

    assertThat(latestEdges(lcd.path("b/ensemble.lcdt")))
        .isEqualTo(latestEdges(lcd.path("a/ensemble.lcdt")));
  }

  @Test
  void priorsOfAnotherCircuitAreRefused() {
    Path circuit = lcd.file("three.stim", THREE_READINGS);

    assertThat(Lcd.run("predict ? --priors ?", circuit, lcd.file("even.dem", EVEN)).refusal())
        .contains("even.dem", "2 detectors", "found 4");
  }

  @Test
  void twoUnclearReadingsLoseToAClearOne() {
    Path circuit = lcd.file("three.stim", THREE_READINGS);
    byte[] shots = Lcd.bytes("001\n001\n");
    Path soft = lcd.file("soft.txt", "0.1 0.1 0.1\r\n0.4, 0.4, 1e-3\r\n");
    String line = "predict ? --in_measurements --soft_in ?";

    for (String decoder : List.of("weighted", "ensemble")) {
      assertThat(Lcd.pipe(shots, line + " --decoder ?", circuit, soft, decoder).out())
          .isEqualTo("1\n0\n");
    }
    assertThat(Lcd.pipe(shots, line + " --decoder plain", circuit, soft).refusal())
        .contains("weighted");
    assertThat(Lcd.pipe(shots, line, circuit, lcd.file("bad.txt", "0.1 0.9 0.1\n")).refusal())
        .contains("bad.txt:1:5", "0.9 is not between 0 and 0.5");
    assertThat(Lcd.pipe(shots, line, circuit, lcd.file("few.txt", "0.1 0.1\n")).refusal())
        .contains("3 measurements but found 2");
    assertThat(
            Lcd.pipe(
                    shots,
                    line + " --soft_in_format f32",
                    circuit,
                    lcd.file("cut.f32", new byte[20]))
                .refusal())
        .contains("12 bytes", "found 20");
  }

  @Test
  void gaussianReadoutsAreWrongAsOftenAsTheySay() throws IOException {
    Path circuit = lcd.file("one.stim", "M[gaussian](0.1) 0\n");
    Path soft = lcd.path("soft.txt");
    List<String> results =
        Lcd.run("sample ? --shots 100000 --seed 1 --out_measurements --soft_out ?", circuit, soft)
            .out()
            .lines()
            .toList();
    List<String> chances = Files.readAllLines(soft);

    double[] promised = new double[3];
    double[] wrong = new double[promised.length];
    for (int shot = 0; shot < results.size(); shot++) {
      double chance = Double.parseDouble(chances.get(shot));
      int clarity = chance < 0.05 ? 0 : chance < 0.25 ? 1 : 2;
      promised[clarity] += chance;
      wrong[clarity] += Integer.parseInt(results.get(shot));
    }
    for (int clarity = 0; clarity < wrong.length; clarity++) {
      assertThat(wrong[clarity])
          .isGreaterThan(500)
          .isCloseTo(promised[clarity], withinPercentage(12));
    }
    assertThat(wrong[0] + wrong[1] + wrong[2]).isCloseTo(10_000, withinPercentage(4));
  }

  @Test
  void sycamoreIsDecodedAsWellAsByBeliefMatching() throws IOException {
    Path set = Needs.reference("sycamore/d3-r05");
    Path circuit = set.resolve("circuit_noisy.stim");
    Path fitted = lcd.file("fitted.dem", "");
    String raw = " --in_measurements --in ? --in_format b8 --sweep ? --sweep_format b8";
    Path records = set.resolve("measurements.b8");
    Path sweep = set.resolve("sweep.b8");
    Lcd.run("calibrate ? --out ?" + raw, circuit, fitted, records, sweep).out();
    String counted =
        Lcd.run(
                "count_mistakes ? --priors ? --decoder ensemble" + raw,
                circuit,
                fitted,
                records,
                sweep)
            .out();

    assertThat(Integer.parseInt(counted.split(" ")[0])).isLessThan(6520);
  }

  private static List<List<Integer>> latestEdges(Path table) throws IOException {
    return DecoderTable.read(table).ensemble().orElseThrow().leaks().stream()
        .map(leak -> leak.times().get(0).edges())
        .toList();
  }

  private static String fingerprint(Path table) {
    return Lcd.run("table inspect ?", table)
        .out()
        .lines()
        .filter(line -> line.contains("fingerprint"))
        .findFirst()
        .orElseThrow();
  }

  private static List<Double> chances(String model) {
    return CHANCE.matcher(model).results().map(found -> Double.valueOf(found.group(1))).toList();
  }
}
