package lcd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import lcd.runtime.testing.Needs;
import lcd.runtime.testing.Python;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How errors on many detectors become edges. */
class DecompositionTest {
  /** Prints PyMatching's mistakes with Stim's model and then with ours, plain and correlated. */
  private static final String MATCH_BOTH =
      """
      import pymatching, stim, sys
      circuit = stim.Circuit.from_file(sys.argv[1])
      sampler = circuit.compile_detector_sampler(seed=11)
      shots, truth = sampler.sample(int(sys.argv[3]), separate_observables=True)
      ours = stim.DetectorErrorModel.from_file(sys.argv[2])
      for model in circuit.detector_error_model(decompose_errors=True), ours:
          for mode in {"enable_correlations": False}, {"enable_correlations": True}:
              matching = pymatching.Matching.from_detector_error_model(model, **mode)
              print((matching.decode_batch(shots, **mode) != truth).any(axis=1).sum())
      """;

  private Lcd lcd;

  @BeforeEach
  void makeFolder(@TempDir Path scratch) {
    lcd = new Lcd(scratch);
  }

  @Test
  void anErrorOnTwoDetectorsStaysWhole() {
    Path circuit = lcd.copyCase("two-detectors.stim");

    assertThat(Lcd.pipe("100\n".getBytes(UTF_8), "predict ? --decoder weighted", circuit).out())
        .isEqualTo("1\n");
  }

  @Test
  void anUndecomposedModelGainsFromCorrelationsAsItsCircuitDoes() {
    Path circuit = lcd.copyCase("undecomposed.stim");
    Path model = lcd.copyCase("undecomposed.dem");
    byte[] shots = Lcd.run("sample ? --shots 5e4 --seed 1 --append_observables", circuit).bytes();

    int fromCircuit = Lcd.mistakes(shots, circuit, "correlated");

    assertThat(Lcd.mistakes(shots, model, "correlated"))
        .isLessThan((int) (1.03 * fromCircuit))
        .isLessThan((int) (0.9 * Lcd.mistakes(shots, model, "weighted")));
  }

  @ParameterizedTest
  @CsvSource({
    // What no known edge covers becomes a new one.
    "error(0.1) D0 D1; error(0.2) D0 D1 D2 D3 L0, error(0.2) D0 D1 ^ D2 D3 L0",
    // The fewest edges win, and of those the likeliest.
    "error(0.3) D0; error(0.3) D1; error(0.3) D2; error(0.01) D0 D1 L0; error(0.2) D0 D1 D2 L0, error(0.2) D0 D1 L0 ^ D2",
    "error(0.01) D0 D1; error(0.01) D2 D3; error(0.1) D0 D2; error(0.1) D1 D3; error(0.2) D0 D1 D2 D3, error(0.2) D0 D2 ^ D1 D3",
    // Stim can leave an observable in a part of its own.
    "error(0.2) D0 D1 ^ D2 ^ L0, error(0.2) D0 D1 ^ D2 L0"
  })
  void decomposes(String model, String line) {
    Path file = lcd.file("m.dem", model.replace(';', '\n'));

    assertThat(Lcd.run("dem ?", file).out().lines()).contains(line);
    assertThat(Lcd.run("check ?", file).out()).contains("no errors");
  }

  @ParameterizedTest
  @CsvSource({"honeycomb, 10000", "y-basis-d5, 100000", "remnant-edges, 100000"})
  void matchingDoesAsWellAsWithStimsDecomposition(String name, int shots) {
    Path circuit = Needs.reference("outside/" + name + ".stim");
    Python python = Needs.python("stim", "pymatching");
    Path model = lcd.file("ours.dem", Lcd.run("dem ?", circuit).out());

    double[] mistakes =
        Arrays.stream(python.script(MATCH_BOTH, circuit, model, shots).strip().split("\n"))
            .mapToDouble(Double::parseDouble)
            .toArray();

    for (int mode = 0; mode < 2; mode++) {
      assertThat(mistakes[2 + mode]).isLessThan(mistakes[mode] + 2 * Math.sqrt(mistakes[mode]));
    }
    assertThat(Lcd.run("check ?", circuit).out()).contains("no errors");
  }
}
