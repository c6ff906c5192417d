package lcd.sim.plot;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcd.sim.results.Metadata;

/** A condition on a row's decoder or metadata, such as {@code d>=7} or {@code decoder=plain}. */
public record Filter(String key, String operator, String value) {
  private static final Pattern FORM = Pattern.compile("([^=!<>]+)(!=|<=|>=|==|=|<|>)(.*)");

  /**
   * Reads a condition.
   *
   * @throws IllegalArgumentException if it is none
   */
  public static Filter parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("expected a condition like d>=7 or decoder=plain");
    }
    Filter filter =
        new Filter(
            parts.group(1).strip(), parts.group(2), Metadata.canonical(parts.group(3).strip()));
    if (filter.orders() && !Metadata.isNumber(filter.value)) {
      throw new IllegalArgumentException(filter.operator + " needs a number");
    }
    return filter;
  }

  boolean accepts(Map<String, String> keys) {
    String found = keys.getOrDefault(key, "");
    if (!orders()) {
      return found.equals(value) != operator.equals("!=");
    }
    if (!Metadata.isNumber(found)) {
      return false;
    }
    int order = Double.compare(Double.parseDouble(found), Double.parseDouble(value));
    return order == 0 ? operator.endsWith("=") : (order < 0) == operator.startsWith("<");
  }

  private boolean orders() {
    return operator.startsWith("<") || operator.startsWith(">");
  }
}
