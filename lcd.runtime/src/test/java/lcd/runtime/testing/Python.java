package lcd.runtime.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Python interpreter, from {@link Needs#python}. */
public record Python(String executable) {
  private static final String FIND_MODULES =
      "import importlib.util, sys; sys.exit(not all(map(importlib.util.find_spec, sys.argv[1:])))";

  private record Result(int status, String out, String err) {}

  /** Runs source text with arguments in {@code sys.argv[1:]}, and returns what it prints. */
  public String script(String source, Object... arguments) {
    return run(Stream.concat(Stream.of("-c", source), Arrays.stream(arguments)).toArray());
  }

  /** Runs the interpreter and returns its stdout. If it fails, so does the test, with stderr. */
  public String run(Object... arguments) {
    try {
      Result result = execute(Arrays.asList(arguments));
      assertEquals(0, result.status(), () -> result.out() + result.err());
      return result.out();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean has(String... modules) {
    try {
      List<String> arguments = new ArrayList<>(List.of("-c", FIND_MODULES));
      arguments.addAll(List.of(modules));
      return execute(arguments).status() == 0;
    } catch (IOException noInterpreter) {
      return false;
    }
  }

  private Result execute(List<?> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(executable));
    arguments.forEach(argument -> command.add(argument.toString()));
    Path err = Files.createTempFile("python", ".err");
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectError(err.toFile());
      builder.environment().putAll(Map.of("PYTHONUTF8", "1", "MPLBACKEND", "agg"));
      Process process = builder.start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      int status = process.onExit().join().exitValue();
      return new Result(status, out, new String(Files.readAllBytes(err), UTF_8));
    } finally {
      Files.delete(err);
    }
  }
}
