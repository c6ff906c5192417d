package lcd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import lcd.runtime.internal.io.WholeFile;
import picocli.CommandLine.Option;

/** {@code --out}: where a result goes. */
final class Output {
  @Option(names = "--out", paramLabel = "F", description = "Write here instead of to stdout.")
  Path file;

  /** Something that writes a result. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  void write(Console console, String text) throws IOException {
    write(console, out -> out.write(text.getBytes(UTF_8)));
  }

  void write(Console console, Content content) throws IOException {
    write(file, console, content);
  }

  /** A file is replaced only once the whole result is there. */
  static void write(Path file, Console console, Content content) throws IOException {
    if (file == null || file.toString().equals("-")) {
      content.writeTo(console.out());
      return;
    }
    try (WholeFile whole = WholeFile.create(file)) {
      content.writeTo(whole);
      whole.commit();
    }
  }
}
