package lcd.dsl.ui.diagram;

import java.util.function.BooleanSupplier;
import lcd.codegen.diagram.Diagram;
import lcd.dsl.ide.assist.Preview;
import lcd.dsl.ide.document.Cancellable;
import lcd.dsl.ui.workspace.BackgroundJob;
import lcd.dsl.ui.workspace.ChangeListener;
import lcd.dsl.ui.workspace.Editors;
import lcd.dsl.ui.workspace.Sources;
import lcd.runtime.InputException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.ViewPart;

/** Shows a diagram of the experiment under the cursor, and follows the cursor and the text. */
public final class DiagramView extends ViewPart implements ISelectionListener {
  private final BackgroundJob job = new BackgroundJob("Drawing LCD diagram", 400, this::draw);
  private final ChangeListener listener = new ChangeListener(change -> job.restart());
  private DrawingCanvas canvas;
  private volatile IDocument text;
  private volatile int cursor;
  private volatile Diagram diagram = Diagram.PATCH;

  /** What the last finished drawing showed. Only the job touches it. */
  private Preview drawn = Preview.NONE;

  @Override
  public void createPartControl(Composite parent) {
    canvas = new DrawingCanvas(parent);
    addChoice("Patch", Diagram.PATCH);
    addChoice("Graph", Diagram.GRAPH);
    addChoice("PE array", Diagram.ARRAY);
    setContentDescription("Put the cursor in an experiment.");
    getSite().getPage().addPostSelectionListener(this);
    selectionChanged(getSite().getPage().getActiveEditor(), null);
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection ignored) {
    Editors.of(part)
        .ifPresent(
            editor -> {
              forgetText();
              text = Editors.textOf(editor);
              text.addDocumentListener(listener);
              if (editor.getSelectionProvider().getSelection() instanceof ITextSelection at) {
                cursor = at.getOffset();
              }
              job.restart();
            });
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePostSelectionListener(this);
    forgetText();
    job.cancel();
    super.dispose();
  }

  private void forgetText() {
    if (text != null) {
      text.removeDocumentListener(listener);
    }
  }

  private void addChoice(String label, Diagram choice) {
    Action action =
        new Action(" " + label + " ", IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            if (isChecked()) {
              diagram = choice;
              job.restart();
            }
          }
        };
    action.setChecked(choice == diagram);
    getViewSite().getActionBars().getToolBarManager().add(action);
  }

  private void draw(BooleanSupplier cancelled) {
    if (text == null) {
      return;
    }
    try {
      drawn =
          Cancellable.call(
              () -> Preview.at(Sources.parse(text), cursor, diagram, drawn), cancelled);
    } catch (InputException e) {
      drawn = Preview.failing(e.getMessage());
    }
    Preview preview = drawn;
    BackgroundJob.deliver(
        canvas.control(),
        () -> {
          setContentDescription(preview.caption());
          // A half-typed line should not blank the picture; the caption says that it is old.
          preview.drawing().ifPresent(canvas::show);
        });
  }
}
