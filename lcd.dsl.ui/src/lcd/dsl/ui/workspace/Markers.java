package lcd.dsl.ui.workspace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcd.dsl.ide.checks.Problem;
import lcd.dsl.ide.document.Span;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.xtext.diagnostics.Severity;

/** Findings as markers, which the editor and the Problems view show. */
public final class Markers {
  /** The markers' type. */
  public static final String TYPE = "lcd.dsl.ui.problem";

  private static final String CODE = "code";
  private static final String DATA = "data";
  private static final String TEXT_HASH = "textHash";
  private static final String SEPARATOR = "\u001F";

  private Markers() {}

  /** Replaces the file's markers in one step, with the findings in one version of its text. */
  public static void show(IFile file, String text, List<Problem> problems) {
    ICoreRunnable replace =
        monitor -> {
          if (file.exists()) {
            file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            for (Problem problem : problems) {
              file.createMarker(TYPE, attributes(problem, text));
            }
          }
        };
    try {
      file.getWorkspace().run(replace, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      Platform.getLog(Markers.class).log(e.getStatus());
    }
  }

  /** Returns a marker's finding, unless the text has changed since, and its place with it. */
  public static Optional<Problem> problemOf(IMarker marker, String text) {
    if (marker.getAttribute(TEXT_HASH, 0) != text.hashCode()) {
      return Optional.empty();
    }
    boolean error = marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR;
    return Optional.of(
        new Problem(
            error ? Severity.ERROR : Severity.WARNING,
            marker.getAttribute(CODE, ""),
            marker.getAttribute(IMarker.MESSAGE, ""),
            Span.between(
                marker.getAttribute(IMarker.CHAR_START, 0),
                marker.getAttribute(IMarker.CHAR_END, 0)),
            marker.getAttribute(IMarker.LINE_NUMBER, 1),
            List.of(marker.getAttribute(DATA, "").split(SEPARATOR, -1))));
  }

  private static Map<String, Object> attributes(Problem problem, String text) {
    int severity =
        switch (problem.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case INFO, IGNORE -> IMarker.SEVERITY_INFO;
        };
    return Map.ofEntries(
        Map.entry(IMarker.SEVERITY, severity),
        Map.entry(IMarker.MESSAGE, problem.message()),
        Map.entry(IMarker.LINE_NUMBER, problem.line()),
        Map.entry(IMarker.CHAR_START, problem.span().offset()),
        Map.entry(IMarker.CHAR_END, problem.span().end()),
        Map.entry(CODE, problem.code()),
        Map.entry(DATA, String.join(SEPARATOR, problem.data())),
        Map.entry(TEXT_HASH, text.hashCode()));
  }
}
