package lcd.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print completion for bash and zsh: source <(lcd completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    console().print(AutoComplete.bash("lcd", Main.parser(console(), "")));
    return DONE;
  }
}
