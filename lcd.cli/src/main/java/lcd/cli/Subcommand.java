package lcd.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/**
 * A subcommand. It returns its exit status, throws {@link lcd.runtime.InputException} for bad
 * input, and spells its flags with underscores.
 */
abstract class Subcommand implements Callable<Integer> {
  static final int DONE = 0;
  static final int BAD_INPUT = 1;

  @ParentCommand Main main;
  @Spec CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  final Console console() {
    return main.console;
  }

  /** Ends with exit status 2 unless the flags make sense. */
  final void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), otherwise);
    }
  }
}
