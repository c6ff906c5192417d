package lcd.dsl.ide.document;

/**
 * One line of a text, whose lines need not all end alike.
 *
 * @param end the offset of its line end
 * @param next the offset after its line end
 * @param indent the spaces and tabs that it starts with
 */
public record TextLine(int start, int end, int next, String indent) {
  /** Returns the line that a cursor is on. */
  public static TextLine at(String text, int cursor) {
    int start = text.lastIndexOf('\n', cursor - 1) + 1;
    int feed = text.indexOf('\n', cursor);
    int next = feed < 0 ? text.length() : feed + 1;
    int end = feed < 0 ? next : Math.max(cursor, text.startsWith("\r", feed - 1) ? feed - 1 : feed);
    String line = text.substring(start, end);
    return new TextLine(
        start, end, next, line.substring(0, line.length() - line.stripLeading().length()));
  }
}
