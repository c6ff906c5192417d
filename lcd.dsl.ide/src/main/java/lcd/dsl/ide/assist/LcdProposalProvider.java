package lcd.dsl.ide.assist;

import lcd.dsl.ide.structure.Outline;
import lcd.model.lowering.MathFunction;
import lcd.model.lowering.Operations;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;

/** Proposes names, keywords and templates wherever the grammar allows them. */
public class LcdProposalProvider extends IdeContentProposalProvider {
  private static final int NAMES = 500;
  private static final int TEMPLATES = 450;
  private static final int KEYWORDS = 400;
  private static final int FUNCTIONS = 300;

  @Override
  protected void _createProposals(
      Assignment assignment, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
    if (assignment.getTerminal() instanceof CrossReference reference) {
      String kind = Outline.keywordOf((EClass) reference.getType().getClassifier());
      createProposals(
          reference,
          context,
          new IIdeContentProposalAcceptor() {
            @Override
            public void accept(ContentAssistEntry entry, int priority) {
              offer(entry, kind, NAMES, acceptor);
            }

            @Override
            public boolean canAcceptMoreProposals() {
              return acceptor.canAcceptMoreProposals();
            }
          });
    } else if (assignment.getFeature().equals("operations")) {
      Operations.COMMON.forEach(name -> offer(word(name, context), "operation", NAMES, acceptor));
    } else if (assignment.getFeature().equals("function")) {
      for (MathFunction function : MathFunction.values()) {
        offer(word(function.spelling(), context), "function", FUNCTIONS, acceptor);
      }
    }
  }

  @Override
  protected void _createProposals(
      Keyword keyword, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
    // Operations are proposed above, whether or not the grammar spells them out.
    String rule = GrammarUtil.containingRule(keyword).getName();
    if (!Keywords.isWord(keyword) || rule.equals("Operation")) {
      return;
    }
    ContentAssistEntry entry = word(keyword.getValue(), context);
    if (entry != null) {
      entry.setKind(ContentAssistEntry.KIND_KEYWORD);
      offer(entry, "keyword", KEYWORDS, acceptor);
      // Of entries with one label and one priority, the acceptor keeps only the first.
      int priority = TEMPLATES;
      for (Template template : Template.startingWith(rule, keyword.getValue())) {
        offer(
            getProposalCreator().createSnippet(template.text(), keyword.getValue(), context),
            template.description(),
            priority--,
            acceptor);
      }
    }
  }

  /** Returns null if the word does not fit what is typed already. */
  private ContentAssistEntry word(String word, ContentAssistContext context) {
    return getProposalCreator().createProposal(word, context);
  }

  private static void offer(
      ContentAssistEntry entry, String detail, int priority, IIdeContentProposalAcceptor acceptor) {
    if (entry != null) {
      entry.setDescription(detail);
      acceptor.accept(entry, priority);
    }
  }
}
