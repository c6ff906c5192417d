package lcd.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import lcd.model.pipeline.Experiment;
import lcd.model.stim.StimWriter;
import lcd.runtime.testing.Needs;
import org.junit.jupiter.api.Test;

/** Stored shots fit only the very circuit that made them, numbering included. */
class CompatibilityTest {
  @Test
  void aFileOfTheFirstReleaseKeepsItsMeaning() {
    LcdFile file =
        LcdFiles.load(
            Needs.projectFile("lcd.dsl/src/test/resources/lcd/dsl/release-0.1.lcd"), Map.of());

    assertThat(Texts.errors(file)).isEmpty();
    assertThat(file.experimentNames().stream().map(name -> summary(file, name)))
        .containsExactly(
            "Wiggled: 3 points, distance 3, circuit 468f3de6, weighted-pregrow Fine Sliding_1",
            "Listed: 1 points, distance 2, circuit 36c6471e, plain pregrow",
            "Plaque: 1 points, distance 3, circuit ad752bce, plain pregrow",
            "Line: 2 points, distance 3, circuit 96f9310b, plain weighted",
            "Plane: 1 points, distance 3, circuit a3e0728b, plain weighted");
  }

  private static String summary(LcdFile file, String name) {
    Experiment experiment = file.experiment(name);
    CRC32 circuit = new CRC32();
    circuit.update(StimWriter.write(Texts.circuit(experiment)).getBytes(UTF_8));
    return "%s: %s points, distance %s, circuit %x, %s"
        .formatted(
            name,
            file.sweep(name).size(),
            Texts.distance(experiment),
            circuit.getValue(),
            experiment.decoders().stream()
                .map(spec -> experiment.compilation().table(spec).name())
                .collect(Collectors.joining(" ")));
  }
}
