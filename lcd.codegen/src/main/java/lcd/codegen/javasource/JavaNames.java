package lcd.codegen.javasource;

import java.util.Arrays;
import java.util.Locale;
import lcd.runtime.InputException;

/** Makes a user's words safe to stand in Java source. */
public final class JavaNames {
  private JavaNames() {}

  /** Joins the letters and digits of any words into a class name, which is never a keyword. */
  public static String className(String words) {
    StringBuilder name = new StringBuilder();
    for (String word : words.split("[^A-Za-z0-9]+", -1)) {
      if (!word.isEmpty()) {
        boolean needsBreak = name.isEmpty() || Character.isDigit(name.charAt(name.length() - 1));
        name.append(needsBreak && Character.isDigit(word.charAt(0)) ? "_" : "");
        name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
      }
    }
    return name.toString();
  }

  /** The language holds a package to Java's rules. Whoever calls, it must be safe as a path. */
  static void checkPackage(String name) {
    if (!Arrays.stream(name.split("\\.", -1)).allMatch(part -> part.matches("[A-Za-z_]\\w*"))) {
      throw new InputException("", "\"" + name + "\" cannot be the name of a Java package");
    }
  }

  /**
   * Returns text for a Javadoc comment. Entities stand for whatever could end the comment, start a
   * Unicode escape or a tag, or depend on the compiler's encoding.
   */
  static String comment(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .map(c -> Character.isISOControl(c) ? ' ' : c)
        .forEach(
            c -> {
              if (c > '~' || "*\\@&<>{}".indexOf(c) >= 0) {
                safe.append(String.format(Locale.ROOT, "&#%d;", c));
              } else {
                safe.append((char) c);
              }
            });
    return safe.toString();
  }
}
