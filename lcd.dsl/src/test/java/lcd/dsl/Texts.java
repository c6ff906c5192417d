package lcd.dsl;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lcd.model.circuit.Circuit;
import lcd.model.pipeline.Experiment;
import lcd.runtime.testing.Needs;

/** Shorthand for the files that tests write in place. */
final class Texts {
  static final String LIBRARY = "import \"std:noise\"\nimport \"std:schedules\"\n";

  private Texts() {}

  static LcdFile file(String text) {
    return LcdFiles.parse(Path.of("test.lcd"), text, Map.of());
  }

  static LcdFile example(String name, Map<String, String> settings) {
    return LcdFiles.load(Needs.projectFile("examples/" + name), settings);
  }

  static Experiment experiment(String text) {
    return file(text).experiments().get(0);
  }

  static Circuit circuit(Experiment experiment) {
    return experiment.compilation().circuit().orElseThrow();
  }

  static int distance(Experiment experiment) {
    return experiment.compilation().distance().orElseThrow().value();
  }

  static List<Finding> errors(LcdFile file) {
    return file.check().stream().filter(Finding::isError).toList();
  }
}
