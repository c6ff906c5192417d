package lcd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lcd.sim.results.StatsCsv;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A printed figure is true, or says that it is a guess. */
class FiguresTest {
  private Lcd lcd;

  @BeforeEach
  void makeFolder(@TempDir Path scratch) {
    lcd = new Lcd(scratch);
  }

  @ParameterizedTest
  @CsvSource({
    "four-coords.dem, 9, false",
    "no-coords.dem, 1, true",
    "mpp-no-ticks.stim, 9, true",
    "toric.stim, 1, false",
    "repetition.stim, 3, false"
  })
  void roundsAreCountedOrCalledAGuess(String name, int rounds, boolean guess) {
    Path file = lcd.copyCase(name);

    Lcd.Result counted = Lcd.run("collect ? --max_shots 1 --quiet", file);

    assertThat(counted.out()).contains("\"\"rounds\"\":" + rounds + "}");
    assertThat(counted.err().contains("is a guess")).isEqualTo(guess);
    assertThat(Lcd.run("collect ? --max_shots 1 --quiet --rounds 9", file).err()).isEmpty();
  }

  @Test
  void aTickBeforeTheLastMeasurementIsNoRound() {
    String text =
        Lcd.run("circuit ?", lcd.copyCase("repetition.stim"))
            .out()
            .replace("M 0 2 4", "TICK\nM 0 2 4")
            .replace("DETECTOR(1, 1)", "DETECTOR(1, 2)")
            .replace("DETECTOR(3, 1)", "DETECTOR(3, 2)");

    assertThat(Lcd.run("collect ? --max_shots 1", lcd.file("c.stim", text)).out())
        .contains("\"\"rounds\"\":3");
  }

  @Test
  void anExperimentsCircuitClauseIsHeldToTheSameCount() {
    lcd.copyCase("mpp-no-ticks.stim");
    Path file = lcd.file("e.lcd", "experiment E { circuit \"mpp-no-ticks.stim\" }");

    assertThat(Lcd.run("collect ? --max_shots 1", file).err())
        .contains("is a guess", "for N rounds");
  }

  @Test
  void oneRoundHasTheRateOfItsShot() {
    String line = "run ? --decoders weighted --shots 1e4 --seed 1 --out ?";

    assertThat(Lcd.run(line, lcd.copyCase("toric.stim"), lcd.path("out")).out())
        .contains("observables=4")
        .containsPattern("weighted +\\d+ +((5.9|6.[012])\\de-01 \\[.*\\]) +\\1\n");
  }

  @Test
  void theToricCodesCurvesCross() {
    assertThat(Lcd.run("plot ?", lcd.copyCase("toric.csv")).out())
        .containsPattern("4 and 6 +1[56]\\.\\d+%")
        .containsPattern("6 and 8 +1[56]\\.\\d+%");
  }

  @Test
  void aRateAboveAHalfNeedsSeveralObservables() {
    Path file =
        lcd.file(
            "s.csv",
            StatsCsv.HEADER
                + "1000,600,0,1,pm,a,\"{\"\"d\"\":3,\"\"r\"\":10}\",\n1000,10,0,1,pm,b,\"{\"\"d\"\":5,\"\"r\"\":10}\",\n");

    Lcd.Result asOne = Lcd.run("plot ? --out ?", file, lcd.path("s.png"));

    assertThat(asOne.out()).contains("saturated");
    assertThat(asOne.err()).contains("--observables");
    // sinter.shot_error_rate_to_piece_error_rate(0.6, pieces=10, values=2) is 0.1205.
    assertThat(Lcd.run("plot ? --observables 2", file).out()).contains("1.21e-01 [");
  }

  @ParameterizedTest
  @ValueSource(strings = {"window", "round"})
  void noDistanceIsEnoughAboveTheThreshold(String unit) {
    assertThat(Lcd.run("plot ? --target_per ?", lcd.copyCase("above-threshold.csv"), unit).out())
        .containsPattern("3,5,7 +- +- +out of reach");
  }

  @Test
  void anImportedCircuitsReportHasTheMostAccurateDecoders() {
    String report =
        Lcd.run(
                "run ? --shots 2e4 --seed 1 --out ?",
                lcd.copyCase("undecomposed.stim"),
                lcd.path("out"))
            .out();

    assertThat(Lcd.errorsOf("ensemble", report)).isLessThan(Lcd.errorsOf("weighted", report));
    assertThat(report).contains("\ncorrelated ").doesNotContain("ensemble.lcdt");
  }
}
