package lcd.dsl.ui.editor;

import java.util.Objects;
import lcd.dsl.ui.workspace.ChangeListener;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;

/**
 * Keeps one editor's colours and markers up with its text. The stock reconciler would make the
 * colours wait for the slow checks.
 */
public final class LcdReconciler implements IReconciler, ITextInputListener {
  private static final String KEY_BINDINGS = "lcd.dsl.ui.editing";

  private ITextViewer viewer;
  private IDocument text;
  private Colouring colouring;
  private LiveChecks checks;
  private IContextActivation keys;

  private final ChangeListener listener =
      new ChangeListener(
          change -> {
            colouring.changed(change);
            checks.restart();
          });

  @Override
  public void install(ITextViewer installed) {
    viewer = installed;
    viewer.addTextInputListener(this);
    inputDocumentChanged(null, viewer.getDocument());
    StyledText widget = viewer.getTextWidget();
    widget.addListener(SWT.FocusIn, event -> bindKeys(true));
    widget.addListener(SWT.FocusOut, event -> bindKeys(false));
  }

  @Override
  public void uninstall() {
    if (viewer != null) {
      viewer.removeTextInputListener(this);
      inputDocumentChanged(text, null);
      bindKeys(false);
    }
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {}

  @Override
  public void inputDocumentChanged(IDocument before, IDocument after) {
    if (Objects.equals(text, after)) {
      return;
    }
    if (text != null) {
      text.removeDocumentListener(listener);
      colouring.dispose();
      checks.dispose();
    }
    text = after;
    if (text != null) {
      colouring = new Colouring(viewer, text);
      checks = new LiveChecks(text);
      text.addDocumentListener(listener);
    }
  }

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  /** Other languages share the generic editor, so our keys apply only while we have the focus. */
  private void bindKeys(boolean bind) {
    IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
    if (keys != null) {
      contexts.deactivateContext(keys);
    }
    keys = bind ? contexts.activateContext(KEY_BINDINGS) : null;
  }
}
