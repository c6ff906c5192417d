package lcd.dsl.ui.build;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;

/**
 * A project's generated files. Each remembers its source, so that stale ones can be deleted without
 * touching anything else that the user keeps there.
 */
final class OutputFolder {
  private static final QualifiedName SOURCE = new QualifiedName("lcd.dsl.ui", "source");
  private static final int GENERATED = IResource.FORCE | IResource.DERIVED;

  private final IFolder root;

  OutputFolder(IProject project) {
    this.root = project.getFolder("lcd-gen");
  }

  boolean belongsToAnother(String name, IFile source) throws CoreException {
    IFile file = root.getFile(name);
    String owner = file.exists() ? file.getPersistentProperty(SOURCE) : null;
    return owner != null && !owner.equals(nameOf(source));
  }

  /** Makes these the only files of the source. Those that are unchanged are left alone. */
  void replace(IFile source, Map<String, byte[]> files) throws CoreException {
    List<IFile> kept = files.keySet().stream().map(root::getFile).toList();
    delete((file, owner) -> owner.equals(nameOf(source)) && !kept.contains(file));
    root.refreshLocal(IResource.DEPTH_INFINITE, null);
    for (Map.Entry<String, byte[]> entry : files.entrySet()) {
      IFile file = root.getFile(entry.getKey());
      if (!file.exists()) {
        create(file.getParent());
        file.create(new ByteArrayInputStream(entry.getValue()), GENERATED, null);
      } else if (!holds(file, entry.getValue())) {
        file.setContents(new ByteArrayInputStream(entry.getValue()), IResource.FORCE, null);
      }
      file.setPersistentProperty(SOURCE, nameOf(source));
    }
  }

  /** Deletes what was generated from any other source. */
  void keepOnlyFrom(List<IFile> sources) throws CoreException {
    List<String> names = sources.stream().map(OutputFolder::nameOf).toList();
    delete((file, owner) -> !names.contains(owner));
  }

  private void delete(BiPredicate<IFile, String> stale) throws CoreException {
    if (!root.exists()) {
      return;
    }
    List<IFile> doomed = new ArrayList<>();
    root.accept(
        resource -> {
          String owner = resource.getPersistentProperty(SOURCE);
          if (resource instanceof IFile file && owner != null && stale.test(file, owner)) {
            doomed.add(file);
          }
          return true;
        });
    for (IFile file : doomed) {
      file.delete(true, null);
      IContainer parent = file.getParent();
      while (!parent.equals(root) && parent.members().length == 0) {
        parent.delete(false, null);
        parent = parent.getParent();
      }
    }
  }

  private static void create(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      create(folder.getParent());
      folder.create(GENERATED, true, null);
    }
  }

  private static boolean holds(IFile file, byte[] bytes) throws CoreException {
    try (InputStream in = file.getContents(true)) {
      return Arrays.equals(in.readAllBytes(), bytes);
    } catch (IOException e) {
      return false;
    }
  }

  private static String nameOf(IFile source) {
    return source.getProjectRelativePath().toString();
  }
}
