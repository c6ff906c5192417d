package lcd.dsl.ide.checks;

import java.util.List;
import lcd.dsl.ide.document.Span;
import org.eclipse.xtext.diagnostics.Severity;

/**
 * A finding, with the code and words that {@code lcd check} gives it.
 *
 * @param line its line, from 1
 * @param data what a fix needs, as {@link lcd.model.lowering.Code} lists it
 */
public record Problem(
    Severity severity, String code, String message, Span span, int line, List<String> data) {
  /** Returns an error that concerns a file as a whole. */
  static Problem ofFile(String code, String message) {
    return new Problem(Severity.ERROR, code, message, new Span(0, 0), 1, List.of());
  }

  /** Whether it stops generation. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
