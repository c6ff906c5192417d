package lcd.dsl.ide.assist;

import java.util.List;
import lcd.dsl.ide.document.Span;

/** What to say about a span: a line in the language's own terms, then paragraphs of plain text. */
public record Hover(Span span, String heading, List<String> paragraphs) {}
