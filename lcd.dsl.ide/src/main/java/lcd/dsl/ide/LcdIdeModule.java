package lcd.dsl.ide;

import lcd.dsl.ide.assist.LcdProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;

/** What editors add to the language's bindings. */
public class LcdIdeModule extends AbstractLcdIdeModule {
  /** Binds the proposals of content assist. */
  public Class<? extends IdeContentProposalProvider> bindIdeContentProposalProvider() {
    return LcdProposalProvider.class;
  }
}
