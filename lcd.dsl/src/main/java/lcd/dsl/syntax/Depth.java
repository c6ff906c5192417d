package lcd.dsl.syntax;

import java.util.Optional;
import java.util.Set;
import lcd.model.lowering.Limits;

/** Watches tokens go by for a tree so deep that walking it would overflow the stack. */
final class Depth {
  private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/", "%", "^");

  /** After these, a bracket that was left open no longer counts. */
  private static final Set<String> OUTSIDE_BRACKETS = Set.of("{", "}", "param");

  private int brackets;
  private int operators;
  private boolean afterOperand;

  /** Takes the next token, and returns the limit that it passes, if any. */
  Optional<String> pass(String token) {
    if (token.isBlank() || token.startsWith("//") || token.startsWith("/*")) {
      return Optional.empty();
    }
    if (OUTSIDE_BRACKETS.contains(token)) {
      brackets = 0;
    }
    boolean word = Character.isLetterOrDigit(token.charAt(0)) || token.charAt(0) == '_';
    if (brackets == 0 && ((word && afterOperand) || token.equals(","))) {
      operators = 0;
    }
    afterOperand = word || token.equals(")");
    if (token.equals(")")) {
      brackets = Math.max(0, brackets - 1);
    } else if (token.equals("(") && ++brackets > Limits.NESTING) {
      return Optional.of("brackets nest more deeply than the limit of " + Limits.NESTING);
    } else if (OPERATORS.contains(token) && ++operators > Limits.OPERATORS) {
      return Optional.of(
          "this expression has more operators than the limit of " + Limits.OPERATORS);
    }
    return Optional.empty();
  }
}
