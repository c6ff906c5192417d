package lcd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import lcd.runtime.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file carries its heralds, they are used, or the user is told that they are not. */
class HeraldsTest {
  /** Writes the error model of a circuit with Stim or deltakit-stim, decomposed or not. */
  private static final String WRITE_MODEL =
      """
      import importlib, sys
      circuit = importlib.import_module(sys.argv[1]).Circuit.from_file(sys.argv[2])
      decompose = sys.argv[3] == "true"
      print(circuit.detector_error_model(decompose_errors=decompose, approximate_disjoint_errors=True))
      """;

  private Lcd lcd;

  @BeforeEach
  void makeFolder(@TempDir Path scratch) {
    lcd = new Lcd(scratch);
  }

  @Test
  void stimsModelOfErasuresDecodesAsItsCircuit() {
    Path circuit = lcd.copyCase("erasure.stim");
    Path model = lcd.copyCase("erasure.dem");
    byte[] shots = shots(circuit, 5000);

    assertThat(Lcd.mistakes(shots, model, "reweight"))
        .isEqualTo(Lcd.mistakes(shots, circuit, "reweight"))
        .isLessThan(Lcd.mistakes(shots, circuit, "weighted") / 3);
    assertThat(Lcd.run("check ?", model).err()).contains("D0, D1, D2 are taken as heralds");
  }

  @ParameterizedTest
  @CsvSource({
    "stim, erasure.lcd, true",
    "stim, erasure.lcd, false",
    "deltakit_stim, leakage-memory.lcd, true",
    "deltakit_stim, leakage-memory.lcd, false"
  })
  void anotherToolsModelDecodesAboutAsItsCircuit(String tool, String example, boolean decomposed) {
    Path circuit = circuitOf(example);
    Path model =
        lcd.file("m.dem", Needs.python(tool).script(WRITE_MODEL, tool, circuit, decomposed));
    byte[] shots = shots(circuit, 20_000);

    int fromCircuit = Lcd.mistakes(shots, circuit, "reweight");

    assertThat(Lcd.mistakes(shots, circuit, "weighted")).isGreaterThan(2 * fromCircuit);
    assertThat(Lcd.mistakes(shots, model, "reweight")).isLessThan((int) (1.3 * fromCircuit) + 5);
    assertThat(Lcd.run("check ?", model).err()).doesNotContain("may be heralds");
  }

  @Test
  void ourModelOfALeakyCircuitReadsBackWithItsHeralds() {
    Path circuit = circuitOf("leakage-memory.lcd");
    Lcd.Result written = Lcd.run("dem ?", circuit);
    Path model = lcd.file("m.dem", written.out());
    byte[] shots = shots(circuit, 20_000);

    for (String decoder : List.of("weighted", "pregrow", "reweight")) {
      assertThat(Lcd.mistakes(shots, model, decoder))
          .isCloseTo(Lcd.mistakes(shots, circuit, decoder), withinPercentage(5));
    }
    assertThat(written.err() + Lcd.run("check ?", model).err()).isEmpty();
    assertThat(Lcd.run("collect ? --max_shots 1", model).err()).contains("rates are approximate");
    assertThat(ones(shots(model, 20_000))).isCloseTo(ones(shots), withinPercentage(5));
  }

  @Test
  void chancesGivenAHeraldDecodeButCannotBeSampled() {
    Path model =
        dem(
            "error(0.01) D0 L0; error(0.02) D0 D1; error(0.02) D1; error(0.5) D0 L0 ^ D2; error(0.25) D0 D1 ^ D2; error(0.003) D2");
    Path again = lcd.file("again.dem", Lcd.run("dem ?", model).out());

    assertThat(again).content().contains("error[given_herald age=1](0.5) D0 L0 ^ D2");
    assertThat(Lcd.run("dem ?", again).out()).isEqualTo(Lcd.run("dem ?", model).out());
    for (Path file : List.of(model, again)) {
      assertThat(Lcd.pipe(Lcd.bytes("010\n011\n"), "predict ?", file).out()).isEqualTo("0\n1\n");
      assertThat(Lcd.run("sample ?", file).refusal()).contains("sample the circuit");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          error(0.1) D0 L0; error(0.1) D0 D1; error(0.02) D0 L0 ^ D2; error(0.01) D0 D1 ^ D3 | detector[herald] D2
          error(0.1) D0 L0; detector[herald] D1                                              | write this file again
          """)
  void aModelWhoseHeraldsGoUnusedSaysHowToMendIt(String model, String advice) {
    assertThat(Lcd.run("check ?", dem(model)).err()).contains("warning", advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "undecomposed.dem",
        "four-coords.dem",
        "no-coords.dem",
        "toric.stim",
        "repetition.stim"
      })
  void ordinaryDetectorsAreNoHeralds(String name) {
    Lcd.Result result = Lcd.run("dem ?", lcd.copyCase(name));

    assertThat(result.out() + result.err()).doesNotContain("herald");
  }

  @Test
  void aRepetitionCodesEndIsNoHerald() {
    assertThat(Lcd.run("dem ?", dem("error(0.1) D0; error(0.1) D0 D1; error(0.1) D1 L0")).out())
        .doesNotContain("herald");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          error[given_herald](0.1) D0 L0                    | has none
          error[leakage](0.1) D0 ^ D1; detector[herald] D1  | how often this herald fires
          """)
  void leakageThatIsHalfWrittenIsRefused(String model, String cause) {
    assertThat(Lcd.run("check ?", dem(model)).refusal()).contains("m.dem:1:", cause);
  }

  @Test
  void heraldsInNoDetectorDrawAWarningAndCanBeDeclared() {
    Path circuit = lcd.copyCase("undeclared-heralds.stim");
    String run = "run ? --shots 1e5 --seed 1 --out ?";

    Lcd.Result asWritten = Lcd.run("sample ? --shots 200 --seed 1", circuit);
    List<String> declared =
        Lcd.run("sample ? --shots 200 --seed 1 --declare_heralds", circuit).out().lines().toList();
    Lcd.Result report = Lcd.run(run + " --declare_heralds", circuit, lcd.path("out"));

    assertThat(asWritten.err()).contains("undeclared-heralds.stim:9:", "--declare_heralds");
    assertThat(declared).allMatch(shot -> shot.length() == 4 + 3);
    assertThat(declared.stream().map(shot -> shot.substring(0, 4)))
        .isEqualTo(asWritten.out().lines().toList());
    assertThat(report.err()).isEmpty();
    assertThat(Lcd.errorsOf("reweight", report.out()))
        .isLessThan(Lcd.errorsOf("plain", report.out()) / 2);
  }

  @Test
  void aFlagQubitsTaggedDetectorIsAHerald() {
    Path circuit = lcd.copyCase("flag-qubit.stim");

    // Only when all three qubits are erased is the guess wrong, half the time.
    assertThat(Lcd.mistakes(shots(circuit, 100_000), circuit, "reweight") / 1e5)
        .isCloseTo(0.3 * 0.3 * 0.3 / 2, withinPercentage(8));
  }

  @Test
  void anUntaggedFlagQubitDrawsAWarning() {
    String text = new String(Lcd.caseBytes("flag-qubit.stim"), UTF_8);

    assertThat(Lcd.run("check ?", lcd.file("c.stim", text.replace("[herald]", ""))).err())
        .contains("c.stim:5:", "DETECTOR[herald]");
  }

  @Test
  void soDoesAHeraldAfterTheReset() {
    Path circuit =
        lcd.file(
            "c.stim",
            "LEAKAGE(0.1) 0\nMR 0\nHERALD_LEAKAGE_EVENT 0\nDETECTOR rec[-1]\nDETECTOR rec[-2]");

    assertThat(Lcd.run("check ?", circuit).err()).contains("before its qubit's reset");
  }

  private Path circuitOf(String example) {
    Path file = Needs.projectFile("examples/" + example);
    return lcd.file("c.stim", Lcd.run("circuit ? --set d=3", file).out());
  }

  private Path dem(String lines) {
    return lcd.file("m.dem", lines.replace(';', '\n'));
  }

  private static byte[] shots(Path file, int count) {
    return Lcd.run("sample ? --shots ? --seed 1 --append_observables", file, count).bytes();
  }

  private static int ones(byte[] shots) {
    int ones = 0;
    for (byte digit : shots) {
      ones += digit == '1' ? 1 : 0;
    }
    return ones;
  }
}
