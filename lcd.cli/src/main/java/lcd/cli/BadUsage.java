package lcd.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user what is wrong with a command line, in their words and not the parser's. */
final class BadUsage {
  private BadUsage() {}

  /** Returns the exit status. */
  static int report(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    PrintWriter err = command.getErr();
    String name = command.getCommandSpec().qualifiedName();
    if (problem.getMessage().startsWith("Missing required subcommand")) {
      command.usage(err);
      return CommandLine.ExitCode.USAGE;
    }
    err.print(name + ": error: ");
    if (problem instanceof UnmatchedArgumentException stray
        && !stray.isUnknownOption()
        && !stray.getUnmatched().isEmpty()) {
      explainWord(stray, command.getParent() == null, err);
    } else {
      err.println(problem.getMessage().replace("option option", "option"));
      UnmatchedArgumentException.printSuggestions(problem, err);
    }
    err.println("See: " + name + " --help");
    return CommandLine.ExitCode.USAGE;
  }

  /**
   * The parser takes an unknown flag after a list, as in {@code --decoders a --typo}, for a member.
   */
  static void refuseFlagsInLists(CommandLine command) {
    for (OptionSpec flag : command.getCommandSpec().options()) {
      for (String value : flag.originalStringValues()) {
        if (flag.arity().max() > 1 && value.startsWith("--")) {
          throw new UnmatchedArgumentException(command, List.of(value));
        }
      }
    }
  }

  private static void explainWord(
      UnmatchedArgumentException stray, boolean isCommand, PrintWriter err) {
    String word = stray.getUnmatched().get(0);
    if (!isCommand) {
      err.println("'" + word + "' is one argument too many; does it lack a flag before it?");
    } else if (word.contains(".")) {
      err.println("a command comes before the file, as in: lcd run " + word);
    } else {
      err.println("there is no command '" + word + "'");
      stray.printSuggestions(err);
    }
  }
}
