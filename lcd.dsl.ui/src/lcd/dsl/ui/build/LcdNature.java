package lcd.dsl.ui.build;

import java.util.Arrays;
import java.util.stream.Stream;
import lcd.dsl.ui.workspace.BackgroundJob;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;

/** Marks a project whose {@code .lcd} files are built on save. */
public final class LcdNature implements IProjectNature {
  private static final String ID = "lcd.dsl.ui.nature";
  private static final QualifiedName ADDED = new QualifiedName("lcd.dsl.ui", "natureAdded");

  private IProject project;

  /** Adds the nature in the background. A user who then removes it is not overruled. */
  public static void addOnce(IProject project) {
    WorkspaceJob job =
        new WorkspaceJob("Adding the LCD builder") {
          @Override
          public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
            if (project.isOpen() && project.getPersistentProperty(ADDED) == null) {
              if (!project.hasNature(ID)) {
                IProjectDescription description = project.getDescription();
                description.setNatureIds(
                    Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(ID))
                        .toArray(String[]::new));
                project.setDescription(description, monitor);
              }
              project.setPersistentProperty(ADDED, "true");
            }
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(Object family) {
            return BackgroundJob.FAMILY.equals(family);
          }
        };
    job.setRule(project.getWorkspace().getRoot());
    job.setSystem(true);
    job.schedule();
  }

  /** The builder goes first, so that the Java builder finds what it generates. */
  @Override
  public void configure() throws CoreException {
    IProjectDescription description = project.getDescription();
    ICommand ours = description.newCommand();
    ours.setBuilderName(LcdBuilder.ID);
    description.setBuildSpec(
        Stream.concat(Stream.of(ours), otherBuilders(description)).toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  @Override
  public void deconfigure() throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setBuildSpec(otherBuilders(description).toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }

  private static Stream<ICommand> otherBuilders(IProjectDescription description) {
    return Arrays.stream(description.getBuildSpec())
        .filter(command -> !command.getBuilderName().equals(LcdBuilder.ID));
  }
}
