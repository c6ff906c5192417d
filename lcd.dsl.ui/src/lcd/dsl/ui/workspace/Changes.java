package lcd.dsl.ui.workspace;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;

/** Finds the files that a workspace change added, removed or rewrote. */
public final class Changes {
  private Changes() {}

  /** Returns the changed files' places on disk. A change of markers alone is no change. */
  public static Set<Path> in(IResourceDelta delta) {
    Set<Path> changed = new HashSet<>();
    if (delta.getResource() instanceof IFile file
        && file.getLocation() != null
        && (delta.getKind() != IResourceDelta.CHANGED
            || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.ENCODING)) != 0)) {
      changed.add(Sources.pathOf(file));
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      changed.addAll(in(child));
    }
    return changed;
  }
}
