package lcd.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcd.dsl.LcdStandaloneSetup;
import lcd.runtime.InputException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.GeneratorDelegate;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.workspace.FileProjectConfig;
import org.eclipse.xtext.workspace.ProjectConfigAdapter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the generator as Xtext's stand-alone builder does. */
class LcdGeneratorTest {
  private static final Injector LANGUAGE =
      new LcdStandaloneSetup().createInjectorAndDoEMFRegistration();

  private final XtextResourceSet build = LANGUAGE.getInstance(XtextResourceSet.class);
  private final InMemoryFileSystemAccess out = new InMemoryFileSystemAccess();
  @TempDir Path project;
  private Path sources;

  @BeforeEach
  void configure() throws IOException {
    sources = Files.createDirectories(project.resolve("my src/lcd"));
    FileProjectConfig config = new FileProjectConfig(project.toFile());
    config.addSourceFolder(sources.toString());
    ProjectConfigAdapter.install(build, config);
  }

  private void generate(String file, String experiment) throws IOException {
    Path path = sources.resolve(file);
    Files.createDirectories(path.getParent());
    Files.writeString(
        path,
        """
        import "std:schedules"
        experiment %s {
          memory Z on repetition(3) for 2 rounds  schedule Cross  decoders plain  generate java "q"
        }
        """
            .formatted(experiment));
    LANGUAGE
        .getInstance(GeneratorDelegate.class)
        .generate(
            build.getResource(URI.createFileURI(path.toString()), true),
            out,
            new GeneratorContext());
  }

  @Test
  void eachFileGetsAFolderInsideTheOutput() throws IOException {
    generate("a.lcd", "A");
    generate("old runs/a.lcd", "B");
    generate("...lcd", "C");
    assertThat(out.getAllFiles().keySet().stream().map(path -> path.replace("DEFAULT_OUTPUT", "")))
        .contains("a/graph.csv", "old runs/a/graph.csv", ".._/graph.csv", "q/BPlainDecoder.java");
  }

  @Test
  void twoFilesCannotGenerateOneClass() throws IOException {
    generate("a.lcd", "Same");
    assertThatThrownBy(() -> generate("b.lcd", "Same"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("b.lcd: ", "a.lcd also generates q/SamePlainDecoder.java");
    assertThat(out.getAllFiles().keySet()).noneMatch(path -> path.contains("b/"));
  }
}
