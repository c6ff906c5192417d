package lcd.cli;

import java.util.List;
import java.util.function.Supplier;
import lcd.model.pipeline.Experiment;

/** The only class here that touches Xtext, so other inputs never pay for starting it. */
final class Language {
  private Language() {}

  static List<Supplier<Experiment>> experiments(
      Source source, Settings settings, boolean swept, Console console) {
    throw source.error("this build does not read .lcd files yet");
  }

  static int check(Source source, Settings settings, Console console) {
    throw source.error("this build does not read .lcd files yet");
  }
}
