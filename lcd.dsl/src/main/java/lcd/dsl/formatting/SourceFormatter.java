package lcd.dsl.formatting;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.xtext.parser.IParseResult;

/**
 * Lays a file out. The author chooses whether a block takes one line or several, and where blank
 * lines and comments go; the formatter chooses all spaces and indents. Since it changes none of
 * what it reads those choices from, formatting twice changes nothing more.
 */
public final class SourceFormatter {
  private static final String INDENT = "  ";
  private static final String BETWEEN_CLAUSES = "  ";

  private final StringBuilder out = new StringBuilder();

  /** For each open block, whether it takes several lines. */
  private final Deque<Boolean> blocks = new ArrayDeque<>();

  private SourceFormatter() {}

  /** Returns the text of a file that has no syntax errors, with the line endings that it had. */
  public static String format(IParseResult parsed) {
    String text = new SourceFormatter().print(Piece.of(parsed));
    return parsed.getRootNode().getText().contains("\r\n") ? text.replace("\n", "\r\n") : text;
  }

  private String print(List<Piece> pieces) {
    Piece previous = null;
    for (Piece piece : pieces) {
      boolean ownLine = piece.startsClause() && (blocks.isEmpty() || blocks.peek());
      if (piece.is("}")) {
        ownLine = blocks.pop();
      }
      if (previous != null) {
        out.append(gap(previous, piece, ownLine));
      }
      out.append(piece.text());
      if (piece.is("{")) {
        blocks.push(piece.opensLines());
      }
      previous = piece;
    }
    return previous == null ? "" : out.append('\n').toString();
  }

  private String gap(Piece previous, Piece piece, boolean ownLine) {
    // What follows a /* comment */ on its line stays there.
    boolean breaks = piece.breaksBefore() > 0 || (ownLine && !previous.comment());
    if (breaks && !(piece.is("{") && !previous.comment())) {
      boolean blank = piece.breaksBefore() > 1 && !previous.is("{") && !piece.is("}");
      boolean continues =
          !piece.startsClause() && !piece.is("}") && !piece.is("{") && !piece.comment();
      return (blank ? "\n\n" : "\n") + INDENT.repeat(blocks.size() + (continues ? 2 : 0));
    }
    if (piece.comment() || previous.comment()) {
      return " ";
    }
    if (previous.is("{")) {
      return piece.is("}") ? "" : " ";
    }
    if (piece.startsClause()) {
      return BETWEEN_CLAUSES;
    }
    return piece.hugsLeft() || previous.hugsRight() ? "" : " ";
  }
}
