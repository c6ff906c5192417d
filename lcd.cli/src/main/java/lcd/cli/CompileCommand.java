package lcd.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "compile",
    description = "Write the circuit, error model, graph, tables, Java and SystemVerilog.")
final class CompileCommand extends Subcommand {
  @Mixin Generation generation;

  @Override
  public Integer call() {
    console().print(generation.write(generation.experiments(console()), console()));
    return DONE;
  }
}
