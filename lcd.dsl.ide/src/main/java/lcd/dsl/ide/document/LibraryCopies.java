package lcd.dsl.ide.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.xtext.resource.XtextResource;

/** The standard library lies inside a jar, and editors open only files, so they get copies. */
public final class LibraryCopies {
  private static Path folder;

  private LibraryCopies() {}

  /** Whether a file is one of the copies. */
  public static synchronized boolean holds(Path file) {
    return folder != null && file.startsWith(folder);
  }

  static synchronized Path of(XtextResource part) {
    try {
      if (folder == null || !Files.isDirectory(folder)) {
        folder = Files.createTempDirectory("lcd-std");
        folder.toFile().deleteOnExit();
      }
      Path copy = folder.resolve(part.getURI().lastSegment());
      if (!Files.exists(copy)) {
        Files.writeString(copy, part.getParseResult().getRootNode().getText());
        copy.toFile().deleteOnExit();
        copy.toFile().setReadOnly();
      }
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
