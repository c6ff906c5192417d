package lcd.cli;

import java.util.List;
import lcd.model.errors.Warning;
import lcd.model.pipeline.Compilation;

/** Prints the compiler's warnings. */
final class Warnings {
  private static final int MOST_SHOWN = 20;

  private Warnings() {}

  /** Prints those of the stages run so far. A .lcd file's came with its checks, and are skipped. */
  static int tell(Source source, Compilation compilation, Console console) {
    List<Warning> all = source.kind() == Source.Kind.LCD ? List.of() : compilation.warnings();
    for (Warning w : all.subList(0, Math.min(all.size(), MOST_SHOWN))) {
      console.tell(
          Excerpt.message(w.file(), w.place().line(), w.place().column(), "warning", w.reason()));
    }
    if (all.size() > MOST_SHOWN) {
      console.tell(source.file() + ": warning: and " + (all.size() - MOST_SHOWN) + " more");
    }
    return all.size();
  }
}
