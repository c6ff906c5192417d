package lcd.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Injector;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lcd.dsl.LcdStandaloneSetup;
import lcd.runtime.InputException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.GeneratorDelegate;
import org.eclipse.xtext.generator.IFileSystemAccess;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.generator.JavaIoFileSystemAccess;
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
  private final JavaIoFileSystemAccess disk = LANGUAGE.getInstance(WholeFileAccess.class);

  @TempDir Path project;
  private Path sources;
  private Path out;

  @BeforeEach
  void configure() throws IOException {
    sources = Files.createDirectories(project.resolve("my src/lcd"));
    out = project.resolve("my out");
    disk.setOutputPath(out.toString());
    FileProjectConfig config = new FileProjectConfig(project.toFile());
    config.addSourceFolder(sources.toString());
    ProjectConfigAdapter.install(build, config);
  }

  @Test
  void eachFileGetsAFolderInsideTheOutput() throws IOException {
    generate(disk, "a.lcd", "A", 2);
    generate(disk, "old runs/a.lcd", "B", 2);
    generate(disk, "...lcd", "C", 2);
    generate(disk, "..%2Fup.lcd", "D", 2);
    assertThat(generated())
        .contains(
            "a/graph.csv",
            "old runs/a/graph.csv",
            ".._/graph.csv",
            "..%2Fup/graph.csv",
            "q/BPlainDecoder.java");
    assertThat(project.toFile().list()).containsOnly("my src", "my out");
  }

  @Test
  void twoFilesCannotGenerateOneClass() throws IOException {
    generate(disk, "a.lcd", "Same", 2);
    assertThatThrownBy(() -> generate(disk, "b.lcd", "Same", 2))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("b.lcd: ", "a.lcd also generates q/SamePlainDecoder.java");
    assertThat(out.resolve("b")).doesNotExist();
  }

  @Test
  void noFileIsReplacedUnlessAllCanBeWritten() throws IOException {
    generate(disk, "a.lcd", "A", 2);
    String earlier = Files.readString(out.resolve("a/circuit.stim"));
    List<String> files = generated();
    Files.createDirectory(out.resolve("q/BPlainDecoder.java"));
    assertThatThrownBy(() -> generate(disk, "a.lcd", "B", 3))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("BPlainDecoder.java: cannot write");
    assertThat(out.resolve("a/circuit.stim")).hasContent(earlier);
    assertThat(generated()).isEqualTo(files);
  }

  @Test
  void anUnchangedFileKeepsItsDateAndIsStillReported() throws IOException {
    generate(disk, "a.lcd", "A", 2);
    FileTime longAgo = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(out.resolve("a/circuit.stim"), longAgo);
    List<File> reported = new ArrayList<>();
    disk.withCallBack(
        new JavaIoFileSystemAccess.IFileCallback() {
          @Override
          public void fileAdded(File file) {
            reported.add(file);
          }

          @Override
          public void fileDeleted(File file) {
            reported.remove(file);
          }
        });
    generate(disk, "a.lcd", "A", 2);
    assertThat(Files.getLastModifiedTime(out.resolve("a/circuit.stim"))).isEqualTo(longAgo);
    assertThat(reported)
        .containsExactlyInAnyOrderElementsOf(
            generated().stream().map(path -> out.resolve(path).toFile()).toList());
  }

  @Test
  void anotherBuildersFileSystemGetsTheSameFiles() throws IOException {
    InMemoryFileSystemAccess memory = new InMemoryFileSystemAccess();
    generate(memory, "a.lcd", "A", 2);
    generate(disk, "a.lcd", "A", 2);
    assertThat(memory.getBinaryFiles()).hasSameSizeAs(generated());
    for (String path : generated()) {
      assertThat(out.resolve(path))
          .hasBinaryContent(memory.getBinaryFiles().get(IFileSystemAccess.DEFAULT_OUTPUT + path));
    }
  }

  private void generate(IFileSystemAccess2 into, String file, String experiment, int rounds)
      throws IOException {
    Path path = sources.resolve(file);
    Files.createDirectories(path.getParent());
    Files.writeString(
        path,
        """
        import "std:schedules"
        experiment %s {
          memory Z on repetition(3) for %s rounds  schedule Cross  decoders plain  generate java "q"
        }
        """
            .formatted(experiment, rounds));
    Resource resource = build.getResource(URI.createFileURI(path.toString()), true);
    LANGUAGE.getInstance(GeneratorDelegate.class).generate(resource, into, new GeneratorContext());
    build.getResources().remove(resource);
  }

  private List<String> generated() throws IOException {
    try (Stream<Path> paths = Files.walk(out)) {
      return paths
          .filter(Files::isRegularFile)
          .map(file -> out.relativize(file).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    }
  }
}
