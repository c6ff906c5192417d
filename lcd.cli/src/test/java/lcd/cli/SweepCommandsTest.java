package lcd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import lcd.runtime.testing.Needs;
import lcd.sim.results.StatsCsv;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandsTest {
  /** Written by release 0.1. Never change it: every later release must read it. */
  static final Path RELEASED_CSV = Needs.projectFile("lcd.cli/src/test/resources/counts-0.1.csv");

  private Lcd lcd;

  @BeforeEach
  void makeFolder(@TempDir Path scratch) {
    lcd = new Lcd(scratch);
  }

  @Test
  void collectsASweepAndResumesWithNothingLeftToDo() throws IOException {
    String text =
        Files.readString(Lcd.EXAMPLE)
            .replace("  noise Leaky\n", "  noise Leaky\n  sweep d in 3, 5\n");
    Path file = lcd.file("e.lcd", text);
    Path csv = lcd.path("counts.csv");
    String line = "collect ? --max_shots 2e4 --metadata run=a --save_resume_filepath ?";

    String printed = Lcd.run(line, file, csv).out();
    assertThat(printed).startsWith(StatsCsv.HEADER).hasLineCount(5).contains("\"\"run\"\":\"\"a");
    assertThat(csv).hasContent(printed);
    Lcd.Result again = Lcd.run(line, file, csv);
    assertThat(again.out()).isEqualTo(printed);
    assertThat(again.err()).contains("[2/2] Memory d=5", "done earlier");
    assertThat(Lcd.run("plot ?", csv).out()).containsPattern("pregrow +\\d\\.\\d\\d ± .* 3,5 ");
  }

  @Test
  void readsAndKeepsTheCountsOfTheFirstRelease() throws IOException {
    assertThat(Lcd.run("plot ?", RELEASED_CSV).out())
        .containsPattern(
            "plain +2.17 ± 0.05 +3,5,7 +35 +2518 +extrapolated\npregrow +3.51 ± 0.18 ");
    Path copy = lcd.file("counts.csv", Files.readAllBytes(RELEASED_CSV));
    Path circuit = lcd.file("c.stim", Lcd.REPETITION);
    Lcd.run("collect ? --max_shots 10 --save_resume_filepath ?", circuit, copy).out();
    Lcd.run("collect ? --max_shots 20 --save_resume_filepath ? --out ?", circuit, copy, copy).out();
    assertThat(Files.readString(copy))
        .startsWith(Files.readString(RELEASED_CSV))
        .contains("\n        20,");
  }

  @Test
  void drawsPicturesInWhichNamesStayText() throws Exception {
    Path svg = lcd.path("a.svg");
    Path png = lcd.path("a.png");
    String title = "</text><script>&\"\u0001";
    Lcd.run("plot ? --out ? --out ? --title ?", RELEASED_CSV, svg, png, title).out();

    DocumentBuilderFactory xml = DocumentBuilderFactory.newDefaultInstance();
    xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    assertThat(xml.newDocumentBuilder().parse(svg.toFile()).getDocumentElement().getTextContent())
        .contains("</text><script>&\"", "pregrow:  Λ = ", "Code distance d");
    BufferedImage image = ImageIO.read(png.toFile());
    assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .contains(0xFF0072B2, 0xFFD55E00);
  }

  @Test
  void findsTheThresholdInSintersOwnRows() {
    StringBuilder csv = new StringBuilder(StatsCsv.HEADER);
    for (int d = 3; d <= 7; d += 2) {
      for (double p : new double[] {0.004, 0.005, 0.006, 0.007}) {
        double perShot = (1 - Math.pow(1 - 2 * 0.01 * Math.pow(p / 0.0055, d), d)) / 2;
        csv.append(
            row(Math.round(perShot * 1e9), d + "/" + p, "'d':" + d + ",'r':" + d + ",'p':" + p));
      }
    }
    Path file = lcd.file("t.csv", csv.toString());
    assertThat(Lcd.run("plot ? --out ?", file, lcd.path("t.svg")).out())
        .containsPattern("3 and 5 +0.550% ± 0.000%\npm +5 and 7 +0.550%");
    assertThat(Lcd.run("plot ? --filter p<0.0055 --kind threshold", file).out())
        .contains("no crossing");
    assertThat(Lcd.run("plot ? --filter p=4e-3", file).out())
        .containsPattern("pm +1.89 ± 0.00 +3,5,7 +41 +3361 if rotated +extrapolated");
    assertThat(Lcd.run("plot ? --filter q=1", file).refusal()).contains("no row has the key 'q'");
  }

  @Test
  void aPointWithoutErrorsIsABoundAndOfTwoRowsAtOnePointTheLaterStands() {
    String rows = StatsCsv.HEADER + row(9, "a", "'d':3") + row(0, "b", "'d':5");
    Lcd.Result result = Lcd.run("plot ? --out ?", lcd.file("z.csv", rows), lcd.path("z.png"));
    assertThat(result.out()).contains("< 3.69e-09", "a fit needs errors at two distances");
    assertThat(result.err()).contains("taken to have d rounds");
    Lcd.Result twice = Lcd.run("plot ?", lcd.file("z.csv", rows + row(1, "c", "'d':5")));
    assertThat(twice.err()).contains("(pm, d=5) is skipped", "has changed");
    assertThat(twice.out()).contains("1.00e-09");
  }

  @Test
  void curvesAreToldApartByWhatVariesAndFilesNamedForADistanceShareOne() {
    StringBuilder rows = new StringBuilder(StatsCsv.HEADER);
    for (int d = 3; d <= 5; d += 2) {
      String size = ",'d':" + d + ",'rounds':1,'host':'h" + d + "'";
      rows.append(row(d == 3 ? 40_000 : 20_000, "h" + d, "'experiment':'hl-d" + d + "'" + size));
      rows.append(row(d == 3 ? 40_000 : 10_000, "l" + d, "'experiment':'ll-d" + d + "'" + size));
    }
    Path file = lcd.file("g.csv", rows.toString());

    Lcd.Result result = Lcd.run("plot ?", file);

    assertThat(result.out()).containsPattern("pm, hl +2.00 ± .*\npm, ll +4.00 ± ");
    assertThat(result.err()).contains("host changes with d along a curve");
    assertThat(Lcd.run("plot ? --group_by host", file).refusal()).contains("tell them apart");
    assertThat(Lcd.run("plot ? --filter experiment!=hl", file).out())
        .contains("4.00 ± ")
        .doesNotContain("2.00 ± ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.dem             |             | a (d=1, rounds=3)
          a,p=1e-3,r=7.dem  |             | a (d=1, p=0.001, rounds=7)
          d=9,rounds=7.dem  | --rounds 11 | circuit (d=9, rounds=11)
          """)
  void roundsComeFromTheFlagOrTheNameOrTheCoordinates(String name, String flag, String heading) {
    String model =
        "error(0.1) L0\nrepeat 4 {\nerror(0.1) D0\ndetector(0, 0) D0\nshift_detectors(0, 1) 1\n}";
    String line = "run ? --shots 1 --out ? " + Objects.toString(flag, "");

    assertThat(Lcd.run(line, lcd.file(name, model), lcd.path("out")).out()).startsWith(heading);
  }

  private static String row(long errors, String id, String keys) {
    return String.format(
        Locale.ROOT, "1000000000,%d,0,1,pm,%s,\"{%s}\",\n", errors, id, keys.replace("'", "\"\""));
  }
}
