package lcd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lcd.runtime.testing.Needs;
import lcd.runtime.testing.Python;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shots with and without their observables, and measurement records in their place. */
class ShotKindsTest {
  private static final String APPENDED = " --in_includes_appended_observables";
  private static final String STIM =
      "import stim, sys; sys.exit(stim.main(command_line_args=sys.argv[1:]))";
  private static final String PYMATCHING =
      "import pymatching, sys; sys.exit(pymatching.cli(command_line_args=sys.argv[1:]))";

  private Lcd lcd;
  private Path circuit;

  @BeforeEach
  void makeFolder(@TempDir Path scratch) {
    lcd = new Lcd(scratch);
    circuit = lcd.copyCase("repetition.stim");
  }

  @Test
  void detsHoldsTheObservablesWithOrWithoutAFlag() {
    String sample = "sample ? --shots 5000 --seed 1";
    byte[] dets = Lcd.run(sample + " --out_format dets", circuit).bytes();
    int mistakes =
        Lcd.mistakes(
            Lcd.run(sample + " --append_observables", circuit).bytes(), circuit, "weighted");

    for (String flag : new String[] {"", APPENDED}) {
      assertThat(Lcd.pipe(dets, "count_mistakes ? --in_format dets" + flag, circuit).out())
          .isEqualTo(mistakes + " / 5000\n");
      assertThat(Lcd.pipe(dets, "predict ? --in_format dets" + flag, circuit).out())
          .hasLineCount(5000);
    }
  }

  @Test
  void detsThatHasLostItsObservablesDrawsAWarning() {
    Path truth = lcd.path("truth.01");
    byte[] dets =
        Lcd.run("sample ? --shots 500 --out_format dets --obs_out ?", circuit, truth).bytes();
    String count = "count_mistakes ? --in_format dets";

    assertThat(Lcd.pipe(dets, count + APPENDED, circuit).err())
        .contains("no shot names an observable");
    assertThat(Lcd.pipe(dets, count + " --obs_in ?", circuit, truth).err()).isEmpty();
  }

  @Test
  void stimsToolsAndOursExchangeDets() {
    Python python = Needs.python("stim", "pymatching");
    Path model = lcd.file("m.dem", Lcd.run("dem ?", circuit).out());
    Path theirs =
        lcd.file(
            "theirs.dets",
            python.script(
                STIM,
                "detect",
                "--in",
                circuit,
                "--shots",
                5000,
                "--seed",
                1,
                "--out_format",
                "dets"));
    Path ours =
        lcd.file(
            "ours.dets",
            Lcd.run("sample ? --shots 5000 --seed 1 --out_format dets", circuit).out());

    for (Path shots : new Path[] {theirs, ours}) {
      String matched =
          python.script(
              PYMATCHING,
              "count_mistakes",
              "--dem",
              model,
              "--in",
              shots,
              "--in_format",
              "dets",
              APPENDED.strip());
      String clustered = Lcd.run("count_mistakes ? --in ? --in_format dets", model, shots).out();
      assertThat(Integer.parseInt(matched.split(" ")[0])).isBetween(10, 90);
      assertThat(Integer.parseInt(clustered.split(" ")[0])).isBetween(10, 90);
    }
  }

  @ParameterizedTest
  @CsvSource({"01, 000000001", "hits, 8", "dets, shot M8"})
  void measurementRecordsAreNamedAsSuch(String format, String shot) {
    assertThat(
            Lcd.pipe(Lcd.bytes(shot + "\n"), "predict ? --in_format ?", circuit, format).refusal())
        .contains(format.equals("dets") ? "names a measurement" : "9 measurements", "lcd m2d");
  }
}
