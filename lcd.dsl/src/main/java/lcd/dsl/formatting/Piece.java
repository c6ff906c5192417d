package lcd.dsl.formatting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcd.model.ast.LcdPackage.Literals;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;

/**
 * A token or a comment, with what its layout depends on.
 *
 * @param rule the grammar rule that the token belongs to
 * @param breaksBefore the line breaks between it and the piece before
 * @param opensLines whether it opens a block whose end is on a later line
 */
record Piece(
    String text,
    String rule,
    boolean comment,
    boolean startsClause,
    int breaksBefore,
    boolean opensLines) {
  private static final Set<EReference> CLAUSE_LISTS =
      Set.of(
          Literals.MODEL__IMPORTS,
          Literals.MODEL__DECLARATIONS,
          Literals.STABILIZER_LIST__STABILIZERS,
          Literals.STABILIZER_LIST__LOGICALS,
          Literals.PROGRAM_DECLARATION__PLACEMENTS,
          Literals.PROGRAM_DECLARATION__STATEMENTS,
          Literals.SCHEDULE_DECLARATION__ROUNDS,
          Literals.SCHEDULE_DECLARATION__HEXAGONAL,
          Literals.ROUND__ORDERS,
          Literals.NOISE_DECLARATION__RULES,
          Literals.NOISE_RULE__CHANNELS,
          Literals.ADAPTIVITY_DECLARATION__REACTIONS,
          Literals.REACTION__RESPONSES,
          Literals.DECODER_DECLARATION__SETTINGS,
          Literals.EXPERIMENT_DECLARATION__SETTINGS);

  /** Clauses that have no object of their own, as rule and keyword. */
  private static final Set<String> CLAUSE_KEYWORDS =
      Set.of(
          "ScheduleDeclaration gates",
          "ScheduleDeclaration without",
          "Round step",
          "Round remove",
          "HexagonalRounds remove");

  private static final Set<String> CALLS =
      Set.of("Formals", "Arguments", "Lattice", "PauliChannel", "Call");
  private static final Set<String> TIGHT_OPERATORS = Set.of("*", "/", "^");

  boolean is(String token) {
    return !comment && text.equals(token);
  }

  boolean hugsLeft() {
    return is(",") || is(")") || is(":") || (is("(") && CALLS.contains(rule)) || isTight();
  }

  boolean hugsRight() {
    return is("(") || (is("-") && rule.equals("Signed")) || isTight();
  }

  private boolean isTight() {
    return TIGHT_OPERATORS.contains(text) || (is("-") && rule.equals("DecoderName"));
  }

  static List<Piece> of(IParseResult parsed) {
    Set<Integer> clauseStarts = new HashSet<>();
    parsed
        .getRootASTElement()
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (CLAUSE_LISTS.contains(element.eContainmentFeature())) {
                clauseStarts.add(NodeModelUtils.getNode(element).getOffset());
              }
            });
    List<Piece> pieces = new ArrayList<>();
    Deque<int[]> open = new ArrayDeque<>();
    int line = 0;
    int breaks = 0;
    for (ILeafNode leaf : parsed.getRootNode().getLeafNodes()) {
      String text = leaf.getText().replace("\r\n", "\n").replace('\r', '\n');
      int newlines = (int) text.chars().filter(c -> c == '\n').count();
      line += newlines;
      if (text.isBlank()) {
        breaks += newlines;
        continue;
      }
      String rule = ruleOf(leaf, pieces);
      boolean starts =
          clauseStarts.contains(leaf.getOffset()) || CLAUSE_KEYWORDS.contains(rule + " " + text);
      Piece piece = new Piece(text.stripTrailing(), rule, leaf.isHidden(), starts, breaks, false);
      breaks = 0;
      if (piece.is("{")) {
        open.push(new int[] {pieces.size(), line});
      } else if (piece.is("}")) {
        int[] start = open.pop();
        Piece brace = pieces.get(start[0]);
        pieces.set(
            start[0],
            new Piece("{", brace.rule, false, false, brace.breaksBefore, line > start[1]));
      }
      pieces.add(piece);
    }
    return pieces;
  }

  private static String ruleOf(ILeafNode leaf, List<Piece> before) {
    EObject element = leaf.getGrammarElement();
    if (leaf.isHidden() || element == null) {
      return "";
    }
    // One rule holds both a function's bracket and a grouping one.
    boolean afterFunction =
        !before.isEmpty() && before.get(before.size() - 1).rule.equals("Function");
    if (afterFunction) {
      return "Call";
    }
    if (!(element instanceof Keyword)
        && GrammarUtil.containingAssignment(element) != null
        && GrammarUtil.containingAssignment(element)
            .getFeature()
            .equals(Literals.CALL__FUNCTION.getName())) {
      return "Function";
    }
    return GrammarUtil.containingRule(element).getName();
  }
}
