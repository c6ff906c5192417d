package lcd.sim.postselection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The part of Python in which sinter's predicates are usually written: numbers, strings, tuples,
 * indexing, arithmetic, comparisons, {@code in}, {@code and}, {@code or}, {@code not}, {@code len}
 * and {@code abs}. A fault, in reading or in evaluating, is an {@link IllegalArgumentException}.
 */
public final class PythonExpression {
  /** Bounds the depth of the recursion too. */
  private static final int MAX_LENGTH = 1000;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|\\w+|'[^'\\\\]*'|\"[^\"\\\\]*\"|[=!<>]=|//|\\*\\*|\\S");
  private static final Set<String> COMPARISONS =
      Set.of("==", "!=", "<", "<=", ">", ">=", "in", "not");
  private static final String END = "";

  /** A part of the expression. Its value is a Double, String, List or Map. */
  private interface Term {
    Object of(Map<String, Object> names);
  }

  private final String text;
  private final List<String> knownNames;
  private final List<String> tokens = new ArrayList<>();
  private final Term whole;
  private int next;

  /** Reads an expression that may use some names. */
  public PythonExpression(String text, List<String> knownNames) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("it is longer than " + MAX_LENGTH + " characters");
    }
    this.text = text.strip();
    this.knownNames = knownNames;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      tokens.add(token.group());
    }
    tokens.add(END);
    whole = either();
    expect(END);
  }

  public String text() {
    return text;
  }

  boolean holds(Map<String, Object> names) {
    return PythonValues.isTrue(whole.of(names));
  }

  private Term either() {
    return shortCircuit("or", true, () -> shortCircuit("and", false, this::negation));
  }

  /** Reads operands, of which the first whose truth is {@code decisive} is the value. */
  private Term shortCircuit(String word, boolean decisive, Supplier<Term> operand) {
    Term left = operand.get();
    if (!take(word)) {
      return left;
    }
    Term right = shortCircuit(word, decisive, operand);
    return names -> {
      Object value = left.of(names);
      return PythonValues.isTrue(value) == decisive ? value : right.of(names);
    };
  }

  private Term negation() {
    if (!take("not")) {
      return comparisons(sum());
    }
    Term operand = negation();
    return names -> PythonValues.of(!PythonValues.isTrue(operand.of(names)));
  }

  /** As in Python, {@code a < b < c} is {@code a < b and b < c}. */
  private Term comparisons(Term left) {
    if (!COMPARISONS.contains(tokens.get(next))) {
      return left;
    }
    String operator = tokens.get(next++);
    if (operator.equals("not")) {
      expect("in");
    }
    Term right = sum();
    Term rest = COMPARISONS.contains(tokens.get(next)) ? comparisons(right) : names -> 1.0;
    return names ->
        PythonValues.compare(left.of(names), operator, right.of(names)) ? rest.of(names) : 0.0;
  }

  private Term sum() {
    return arithmetic(
        Set.of("+", "-"), () -> arithmetic(Set.of("*", "/", "//", "%"), this::signed));
  }

  private Term arithmetic(Set<String> operators, Supplier<Term> operand) {
    Term result = operand.get();
    while (operators.contains(tokens.get(next))) {
      Term left = result;
      String operator = tokens.get(next++);
      Term right = operand.get();
      result = names -> PythonValues.calculate(left.of(names), operator, right.of(names));
    }
    return result;
  }

  private Term signed() {
    if (take("-")) {
      Term operand = signed();
      return names -> PythonValues.calculate(0.0, "-", operand.of(names));
    }
    Term result = atom();
    while (take("[")) {
      Term container = result;
      Term key = either();
      expect("]");
      result = names -> PythonValues.item(container.of(names), key.of(names));
    }
    return result;
  }

  private Term atom() {
    String token = tokens.get(next);
    if (take("(") || take("[")) {
      return sequence(token.equals("(") ? ")" : "]");
    }
    if (take("len") || take("abs")) {
      expect("(");
      Term argument = either();
      expect(")");
      return names -> PythonValues.call(token, argument.of(names));
    }
    Term term;
    if (token.matches("\\.?\\d.*") || token.equals("True") || token.equals("False")) {
      Double number =
          token.matches("[TF].*") ? PythonValues.of(token.equals("True")) : Double.valueOf(token);
      term = names -> number;
    } else if (token.matches("['\"].+")) {
      term = names -> token.substring(1, token.length() - 1);
    } else if (knownNames.contains(token)) {
      term = names -> names.get(token);
    } else {
      throw unexpected("a number, a string or one of " + String.join(", ", knownNames));
    }
    next++;
    return term;
  }

  private Term sequence(String close) {
    List<Term> items = new ArrayList<>();
    boolean comma = true;
    while (comma && !tokens.get(next).equals(close)) {
      items.add(either());
      comma = take(",");
    }
    expect(close);
    boolean onlyGroups = close.equals(")") && items.size() == 1 && !comma;
    return onlyGroups ? items.get(0) : names -> items.stream().map(item -> item.of(names)).toList();
  }

  private boolean take(String token) {
    boolean found = tokens.get(next).equals(token);
    next += found ? 1 : 0;
    return found;
  }

  private void expect(String token) {
    if (!take(token)) {
      throw unexpected(describe(token));
    }
  }

  private IllegalArgumentException unexpected(String wanted) {
    return new IllegalArgumentException(
        "expected " + wanted + " but found " + describe(tokens.get(next)));
  }

  private static String describe(String token) {
    return token.equals(END) ? "the end" : "'" + token + "'";
  }
}
