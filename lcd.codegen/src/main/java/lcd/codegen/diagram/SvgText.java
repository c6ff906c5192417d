package lcd.codegen.diagram;

import java.math.BigDecimal;
import java.util.Locale;

/** Spells values for SVG. */
final class SvgText {
  private SvgText() {}

  /** A tenth of a pixel is as fine as anyone sees. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  static String rgb(int colour) {
    return String.format(Locale.ROOT, "#%06x", colour);
  }

  /** Keeps a user's words text. What XML cannot hold at all becomes U+FFFD. */
  static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      boolean allowed = c >= ' ' && (c < 0xD800 || c > 0xDFFF) && c != 0xFFFE && c != 0xFFFF;
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        default -> safe.appendCodePoint(allowed ? c : 0xFFFD);
      }
    }
    return safe.toString();
  }
}
