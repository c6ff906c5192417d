package lcd.dsl.ide.checks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcd.dsl.generator.LcdGenerator;
import lcd.dsl.ide.document.Document;
import lcd.dsl.ide.document.Span;
import lcd.dsl.ide.document.Workspace;
import lcd.runtime.InputException;
import org.eclipse.xtext.diagnostics.Severity;

/**
 * What comes of checking one file and generating from it.
 *
 * @param text the text that was checked
 * @param inputs the files whose change makes this result stale
 * @param files the generated files, by path under the output folder
 */
public record Build(
    String text, Set<Path> inputs, List<Problem> problems, Map<String, byte[]> files) {
  /** Builds a file. What is not Java goes into {@code folder}. */
  public static Build of(Workspace workspace, Path file, String folder) {
    Build build = new Build("", Set.of(file), List.of(), Map.of());
    try {
      Document document = workspace.read(file);
      Set<Path> inputs = new HashSet<>(document.dependencies());
      inputs.add(file);
      build = new Build(document.text(), inputs, Problems.all(document), Map.of());
      return build.succeeded()
          ? new Build(
              build.text, inputs, build.problems, LcdGenerator.files(document.resource(), folder))
          : build;
    } catch (InputException e) {
      return build.failing(e.getMessage());
    }
  }

  /** Whether there is no error. Otherwise the files of an earlier build should stay. */
  public boolean succeeded() {
    return problems.stream().noneMatch(Problem::isError);
  }

  /** Returns this build with one more error, which concerns the file as a whole. */
  public Build failing(String message) {
    List<Problem> all = new ArrayList<>(problems);
    all.add(new Problem(Severity.ERROR, "generation", message, new Span(0, 0), 1, List.of()));
    return new Build(text, inputs, all, Map.of());
  }
}
