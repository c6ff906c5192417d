package lcd.codegen.text;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Finishes a template's output. Xtend uses the system's line ends, and indents blank lines. */
public final class Printed {
  private static final Pattern RAGGED_END = Pattern.compile("(?<![ \r])[ \r]++\n");

  private Printed() {}

  /** Returns the text with bare line feeds, and no space before them. */
  public static String text(CharSequence printed) {
    return RAGGED_END.matcher(printed.toString()).replaceAll("\n");
  }

  /** Returns the same in UTF-8. */
  public static byte[] bytes(CharSequence printed) {
    return text(printed).getBytes(StandardCharsets.UTF_8);
  }
}
