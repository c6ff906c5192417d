package lcd.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * The files that the running command reads, which {@link Output} will not replace. A command need
 * not list them: every path on its line counts, but for those after a flag that names an output.
 */
final class CommandFiles {
  private static final Pattern OUTPUT_FLAG = Pattern.compile("--(out|\\w+_out|save_job)");

  private final Set<Path> inputs = ConcurrentHashMap.newKeySet();

  /** Takes the inputs from a parsed command, and refuses two outputs that go to one place. */
  void learn(CommandLine command) {
    Map<String, Path> outputs = new HashMap<>();
    for (ArgSpec argument : command.getCommandSpec().args()) {
      if (!(argument instanceof OptionSpec flag
          && OUTPUT_FLAG.matcher(flag.longestName()).matches())) {
        inputs.addAll(pathsOf(argument));
      } else if (flag.type() == Path.class) {
        // Left out, --out is stdout, and any other output is not written.
        if (flag.getValue() != null || flag.longestName().equals("--out")) {
          addOutput(flag, outputs, command);
        }
      }
    }
  }

  /** Adds a file that another input names, such as the circuit of a {@code .lcd} file. */
  void addInput(Path file) {
    inputs.add(file);
  }

  /** Lets the result replace an input of its own kind, as when a circuit is printed over itself. */
  void allowRewriting(Path file) {
    inputs.remove(file);
  }

  /** Says whether writing a file would destroy an input, under any of its names. */
  boolean isInput(Path file) {
    return Files.isRegularFile(file) && inputs.stream().anyMatch(in -> Output.isSame(in, file));
  }

  private static void addOutput(OptionSpec flag, Map<String, Path> outputs, CommandLine command) {
    Path file = flag.getValue();
    outputs.forEach(
        (name, other) -> {
          if (Output.isSame(file, other)) {
            throw new ParameterException(
                command, name + " and " + flag.longestName() + " must differ");
          }
        });
    outputs.put(flag.longestName(), file);
  }

  private static List<Path> pathsOf(ArgSpec argument) {
    Object value = argument.getValue();
    Stream<?> values = value instanceof Collection<?> many ? many.stream() : Stream.of(value);
    return values.filter(Path.class::isInstance).map(Path.class::cast).toList();
  }
}
