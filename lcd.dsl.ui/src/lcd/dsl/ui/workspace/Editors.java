package lcd.dsl.ui.workspace;

import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;

/** Recognises the editors of {@code .lcd} files. */
public final class Editors {
  private Editors() {}

  /** Returns the part as a text editor, if it edits an {@code .lcd} file. */
  public static Optional<ITextEditor> of(Object part) {
    return Optional.ofNullable(Adapters.adapt(part, ITextEditor.class))
        .filter(editor -> editor.getEditorInput() != null && editor.getDocumentProvider() != null)
        .filter(editor -> editor.getEditorInput().getName().endsWith(".lcd"));
  }

  /** Returns the text that an editor shows. */
  public static IDocument textOf(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }
}
