package lcd.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * Follows every way through the grammar at once, word by word. ANTLR does not say what could have
 * stood where it fails; this does, and it cannot fall out of step with the grammar.
 */
final class GrammarWalk {
  /** The first word that no way takes, what the ways wanted there, and the keywords among that. */
  record Stop(int index, List<String> wanted, Set<String> keywords) {}

  private enum Visit {
    FIRST,
    AGAIN,
    BODY
  }

  /** What is left to match, as a linked stack. Null is the end of the file. */
  private record Todo(AbstractElement element, Visit visit, Todo rest) {}

  /** A way that waits for a word. An empty label is not worth a mention. */
  private record Way(Word.Kind kind, String keyword, String label, Todo rest) {
    boolean takes(Word word) {
      return word.kind() == kind && (kind != Word.Kind.KEYWORD || word.text().equals(keyword));
    }
  }

  /** Rules that a message names as a whole, and those that it passes over. */
  private static final Map<String, String> LABELS =
      Map.ofEntries(
          Map.entry("Name", "a name"),
          Map.entry("Signed", "a number or an expression"),
          Map.entry("STRING", "a text in double quotes"),
          Map.entry("Point", "a pair such as (1, 3)"),
          Map.entry("Compass", "a direction such as NE"),
          Map.entry("Operation", "an operation such as CZ or reset"),
          Map.entry("Arguments", ""),
          Map.entry("Formals", ""),
          Map.entry("Additive", ""),
          Map.entry("Multiplicative", ""),
          Map.entry("Exponentiation", ""));

  private GrammarWalk() {}

  /** Matches the words from {@code start} on as a file, and says where that fails, if it does. */
  static Optional<Stop> match(ParserRule file, List<Word> words, int start) {
    List<Way> ways = new ArrayList<>();
    expand(new Todo(file.getAlternatives(), Visit.FIRST, null), null, ways);
    for (int index = start; index < words.size(); index++) {
      List<Way> next = new ArrayList<>();
      for (Way way : ways) {
        if (way.takes(words.get(index))) {
          expand(way.rest(), null, next);
        }
      }
      if (next.isEmpty()) {
        return Optional.of(stop(index, ways));
      }
      ways = next;
    }
    return Optional.empty();
  }

  private static Stop stop(int index, List<Way> ways) {
    return new Stop(
        index,
        ways.stream().map(Way::label).filter(label -> !label.isEmpty()).distinct().toList(),
        ways.stream()
            .filter(way -> way.label().startsWith("'"))
            .map(Way::keyword)
            .collect(Collectors.toSet()));
  }

  private static void expand(Todo todo, String label, List<Way> ways) {
    if (todo == null) {
      ways.add(new Way(Word.Kind.END, "", "", null));
      return;
    }
    AbstractElement element = todo.element();
    Todo rest = todo.rest();
    if (todo.visit() != Visit.BODY) {
      Todo after =
          GrammarUtil.isMultipleCardinality(element) ? new Todo(element, Visit.AGAIN, rest) : rest;
      expand(new Todo(element, Visit.BODY, after), label, ways);
      if (todo.visit() == Visit.AGAIN || GrammarUtil.isOptionalCardinality(element)) {
        expand(rest, label, ways);
      }
    } else if (element instanceof Keyword keyword) {
      String own = label == null ? labelOf(keyword) : label;
      ways.add(new Way(Word.Kind.KEYWORD, keyword.getValue(), own, rest));
    } else if (element instanceof RuleCall call) {
      String name = call.getRule().getName();
      String own = label == null ? LABELS.get(name) : label;
      if (call.getRule() instanceof TerminalRule) {
        ways.add(new Way(Word.Kind.valueOf(name), "", own == null ? "" : own, rest));
      } else {
        expand(new Todo(call.getRule().getAlternatives(), Visit.FIRST, rest), own, ways);
      }
    } else if (element instanceof Alternatives alternatives) {
      alternatives.getElements().forEach(e -> expand(new Todo(e, Visit.FIRST, rest), label, ways));
    } else {
      Todo sequence = rest;
      List<AbstractElement> parts = parts(element);
      for (int i = parts.size() - 1; i >= 0; i--) {
        sequence = new Todo(parts.get(i), Visit.FIRST, sequence);
      }
      expand(sequence, label, ways);
    }
  }

  private static String labelOf(Keyword keyword) {
    String rule = GrammarUtil.containingRule(keyword).getName();
    boolean extendsWord =
        rule.equals("DecoderName") || (rule.equals("Atom") && keyword.getValue().equals("("));
    return extendsWord ? "" : "'" + keyword.getValue() + "'";
  }

  private static List<AbstractElement> parts(AbstractElement element) {
    if (element instanceof Group group) {
      return group.getElements();
    }
    if (element instanceof Assignment assignment) {
      return List.of(assignment.getTerminal());
    }
    if (element instanceof CrossReference reference) {
      return List.of(reference.getTerminal());
    }
    return element instanceof EnumLiteralDeclaration literal
        ? List.of(literal.getLiteral())
        : List.of();
  }
}
