package lcd.dsl.ui.wizard;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import lcd.dsl.ide.assist.NewExperiment;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;

/** Creates a file with a small experiment that runs as it is, and opens it. */
public final class NewExperimentWizard extends Wizard implements INewWizard {
  private IWorkbench workbench;
  private WizardNewFileCreationPage page;

  @Override
  public void init(IWorkbench current, IStructuredSelection selection) {
    workbench = current;
    setWindowTitle("New LCD Experiment");
    page =
        new WizardNewFileCreationPage("file", selection) {
          @Override
          protected InputStream getInitialContents() {
            return new ByteArrayInputStream(
                NewExperiment.text(getFileName()).getBytes(StandardCharsets.UTF_8));
          }
        };
    page.setTitle("LCD Experiment");
    page.setDescription("Create a surface-code memory experiment with leakage.");
    page.setFileExtension("lcd");
    page.setFileName("memory.lcd");
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.createNewFile();
    if (file == null) {
      return false;
    }
    try {
      IDE.openEditor(workbench.getActiveWorkbenchWindow().getActivePage(), file);
    } catch (PartInitException e) {
      Platform.getLog(NewExperimentWizard.class).log(e.getStatus());
    }
    return true;
  }
}
