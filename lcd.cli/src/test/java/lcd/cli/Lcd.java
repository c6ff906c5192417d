package lcd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import lcd.runtime.testing.Needs;

/** Runs the command in this process, on files in a folder whose name has a space. */
final class Lcd {
  static final Path EXAMPLE = Needs.projectFile("examples/leakage-memory.lcd");

  /** A repetition code of distance 3 over two rounds, noisy enough to fail often. */
  static final String REPETITION =
      """
      # Três qubits
      R 0 1 2 3 4
      M 1 3
      REPEAT 2 {
          TICK
          X_ERROR(0.08) 0 2 4
          CX 0 1 2 3 2 1 4 3
          MR(5e-02) 1 3
          DETECTOR rec[-1] rec[-3]
          DETECTOR rec[-2] rec[-4]
      }
      M(0.01) 0 2 4
      DETECTOR rec[-1] rec[-2] rec[-4]
      DETECTOR rec[-2] rec[-3] rec[-5]
      OBSERVABLE_INCLUDE(0) rec[-1]
      """;

  private final Path folder;

  /** What a run gave. */
  record Result(int status, byte[] bytes, String err) {
    /** Returns stdout, after checking that the run went well. */
    String out() {
      assertThat(status).as(err).isZero();
      return new String(bytes, UTF_8);
    }

    /** Returns stderr, after checking that it reports bad input, and not a crash. */
    String refusal() {
      assertThat(status).as(err).isEqualTo(1);
      assertThat(err).contains(": error: ").doesNotContain("internal error", "Exception");
      return err;
    }

    /** Returns stderr, after checking that it reports bad usage. */
    String misuse() {
      assertThat(status).as(err).isEqualTo(2);
      return err;
    }
  }

  Lcd(Path scratch) {
    folder = scratch.resolve("my files");
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  Path file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  Path file(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder);
      return Files.write(path(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies one of the files in {@code src/test/resources/cases} into the folder. */
  Path copyCase(String name) {
    return file(name, caseBytes(name));
  }

  static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  static byte[] caseBytes(String name) {
    try {
      return Files.readAllBytes(Needs.projectFile("lcd.cli/src/test/resources/cases/" + name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Counts a decoder's mistakes on shots in the format 01 that end with their observables. */
  static int mistakes(byte[] shots, Path input, String decoder) {
    String line = "count_mistakes ? --decoder ? --in_includes_appended_observables";
    return Integer.parseInt(pipe(shots, line, input, decoder).out().split(" ")[0]);
  }

  /** Runs a command line, in which each {@code ?} stands for the next value. */
  static Result run(String line, Object... values) {
    return pipe(new byte[0], line, values);
  }

  static Result pipe(byte[] input, String line, Object... values) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    Console console = new Console(new ByteArrayInputStream(input), out, new PrintWriter(err, true));
    int status = Main.run(console, words(line, values).toArray(String[]::new));
    return new Result(status, out.toByteArray(), err.toString());
  }

  /** Returns a decoder's count in the table that {@code lcd run} prints. */
  static int errorsOf(String decoder, String report) {
    String row =
        report.lines().filter(line -> line.startsWith(decoder + " ")).findFirst().orElseThrow();
    return Integer.parseInt(row.split(" +")[1]);
  }

  static List<String> words(String line, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    List<String> words = new ArrayList<>();
    for (String word : line.isEmpty() ? new String[0] : line.split(" ")) {
      words.add(word.equals("?") ? next.next().toString() : word);
    }
    return words;
  }
}
