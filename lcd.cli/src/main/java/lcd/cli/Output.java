package lcd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lcd.runtime.InputException;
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

  /** Refuses to put the result in the place of a file that it is made from. Nulls are skipped. */
  void refuseToReplace(Path... inputs) {
    refuseToReplace(file, Arrays.asList(inputs));
  }

  static void refuseToReplace(Path output, List<Path> inputs) {
    if (!isStandardStream(output)
        && Files.isRegularFile(output)
        && inputs.stream().anyMatch(input -> isSame(output, input))) {
      throw new InputException(output.toString(), "cannot write: the command also reads this file");
    }
  }

  /** Says whether two flags name one file, which need not exist, or both the standard stream. */
  static boolean isSame(Path one, Path other) {
    if (isStandardStream(one) || isStandardStream(other)) {
      return isStandardStream(one) && isStandardStream(other);
    }
    try {
      return Files.isSameFile(one.toAbsolutePath(), other.toAbsolutePath());
    } catch (IOException absent) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }

  /** Says whether a flag for a file was left out, or given as {@code -}. */
  static boolean isStandardStream(Path file) {
    return file == null || file.toString().equals("-");
  }

  /** A file is replaced only once the whole result is there. */
  static void write(Path file, Console console, Content content) throws IOException {
    if (isStandardStream(file)) {
      content.writeTo(console.out());
      return;
    }
    try (WholeFile whole = WholeFile.create(file)) {
      content.writeTo(whole);
      whole.commit();
    }
  }
}
