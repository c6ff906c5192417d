package lcd.sim.postselection;

import java.util.List;
import java.util.Map;
import lcd.sim.results.Metadata;

/** Python's operators, on numbers, strings, lists and maps. True and False are 1 and 0. */
final class PythonValues {
  private PythonValues() {}

  static Double of(boolean truth) {
    return truth ? 1.0 : 0.0;
  }

  static boolean isTrue(Object value) {
    return value instanceof Double number ? number != 0 : length(value) > 0;
  }

  /** The operator {@code not} stands for {@code not in}. */
  static boolean compare(Object left, String operator, Object right) {
    return switch (operator) {
      case "==" -> isEqual(left, right);
      case "!=" -> !isEqual(left, right);
      case "<" -> number(left) < number(right);
      case "<=" -> number(left) <= number(right);
      case ">" -> number(left) > number(right);
      case ">=" -> number(left) >= number(right);
      default -> contains(right, left) == operator.equals("in");
    };
  }

  static Double calculate(Object left, String operator, Object right) {
    double a = number(left);
    double b = number(right);
    if (b == 0 && List.of("/", "//", "%").contains(operator)) {
      throw new IllegalArgumentException("division by zero");
    }
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "//" -> Math.floor(a / b);
      default -> a - b * Math.floor(a / b);
    };
  }

  static Double call(String function, Object argument) {
    return function.equals("len") ? length(argument) : Math.abs(number(argument));
  }

  static Object item(Object container, Object key) {
    if (container instanceof Map<?, ?> map && map.containsKey(key)) {
      return map.get(key);
    }
    if (container instanceof List<?> list
        && key instanceof Double index
        && index == Math.rint(index)) {
      double position = index < 0 ? index + list.size() : index;
      if (position >= 0 && position < list.size()) {
        return list.get((int) position);
      }
    }
    throw new IllegalArgumentException(describe(container) + " has no item " + describe(key));
  }

  private static boolean isEqual(Object left, Object right) {
    // Double's own equals tells 0 from -0.
    return (left instanceof Double a && right instanceof Double b)
        ? a - b == 0
        : left.equals(right);
  }

  private static boolean contains(Object container, Object item) {
    if (container instanceof List<?> list) {
      return list.stream().anyMatch(member -> isEqual(member, item));
    }
    if (container instanceof Map<?, ?> map) {
      return map.containsKey(item);
    }
    if (container instanceof String text && item instanceof String part) {
      return text.contains(part);
    }
    throw new IllegalArgumentException(describe(container) + " cannot hold " + describe(item));
  }

  private static double length(Object value) {
    if (value instanceof Double) {
      throw new IllegalArgumentException(describe(value) + " has no length");
    }
    return value instanceof List<?> list
        ? list.size()
        : value instanceof Map<?, ?> map ? map.size() : value.toString().length();
  }

  private static double number(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    throw new IllegalArgumentException(describe(value) + " is not a number");
  }

  private static String describe(Object value) {
    return value instanceof Double number
        ? Metadata.canonical(number)
        : value instanceof String ? "'" + value + "'" : value.toString();
  }
}
