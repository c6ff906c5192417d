package lcd.cli;

import lcd.dsl.ide.server.LcdLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server on stdin and stdout.")
final class LspCommand extends Subcommand {
  @Option(names = "--stdio", description = "Changes nothing; some editors always pass it.")
  boolean stdio;

  @Override
  public Integer call() {
    return LcdLanguageServer.serve(console().in(), console().out());
  }
}
