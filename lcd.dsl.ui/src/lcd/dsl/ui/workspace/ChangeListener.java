package lcd.dsl.ui.workspace;

import java.util.function.Consumer;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;

/** Tells of each change to an editor's text, after it is made. */
public record ChangeListener(Consumer<DocumentEvent> action) implements IDocumentListener {
  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    action.accept(event);
  }
}
