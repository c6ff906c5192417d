package lcd.dsl.scoping;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lcd.model.ast.Import;
import lcd.model.ast.Model;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;

/** Follows imports, through the resource set, so that an editor's unsaved text counts. */
public final class Imports {
  private Imports() {}

  /** Returns the imported file, unless it cannot be read. */
  public static Optional<Model> target(Import statement) {
    String path = statement.getPath();
    ResourceSet set = statement.eResource().getResourceSet();
    if (path != null && path.startsWith(StandardLibrary.PREFIX)) {
      return Optional.of(path.substring(StandardLibrary.PREFIX.length()))
          .filter(StandardLibrary.PARTS::contains)
          .map(part -> StandardLibrary.load(set, part));
    }
    return uri(statement).flatMap(uri -> load(set, uri));
  }

  /** Returns where an imported file outside the library should be. */
  public static Optional<URI> uri(Import statement) {
    String path = statement.getPath();
    URI base = statement.eResource().getURI();
    if (path == null || !path.endsWith(".lcd") || !base.isHierarchical() || base.isRelative()) {
      return Optional.empty();
    }
    try {
      return Optional.of(URI.createFileURI(path.replace('\\', '/')).resolve(base));
    } catch (IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }

  /** Returns the files that a file imports itself. Only their declarations are visible in it. */
  public static List<Model> direct(Model model) {
    return model.getImports().stream().flatMap(i -> target(i).stream()).distinct().toList();
  }

  /** Returns a file and all that it depends on, nearest first. */
  public static List<Model> closure(Model model) {
    List<Model> files = new ArrayList<>(List.of(model));
    Set<Model> seen = new LinkedHashSet<>(files);
    for (int i = 0; i < files.size(); i++) {
      direct(files.get(i)).stream().filter(seen::add).forEachOrdered(files::add);
    }
    return files;
  }

  /** Names a file for a message. */
  public static String nameOf(Resource resource) {
    URI uri = resource.getURI();
    return StandardLibrary.holds(resource)
        ? StandardLibrary.PREFIX + uri.trimFileExtension().lastSegment()
        : URI.decode(uri.lastSegment());
  }

  private static Optional<Model> load(ResourceSet set, URI uri) {
    try {
      Resource resource = set.getResource(uri, true);
      return resource.getContents().stream().map(Model.class::cast).findFirst();
    } catch (WrappedException unreadable) {
      // A failed load leaves an empty resource behind, which would hide the file once it exists.
      set.getResources().remove(set.getResource(uri, false));
      return Optional.empty();
    }
  }
}
