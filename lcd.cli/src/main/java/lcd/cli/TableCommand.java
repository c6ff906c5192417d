package lcd.cli;

import java.nio.file.Path;
import java.util.List;
import lcd.codegen.hardware.image.ShippedTable;
import lcd.codegen.hardware.image.TableReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "table",
    description = "Inspect, verify or compare tables.",
    footer = {
      "",
      "inspect TABLE     Print what it holds.",
      "verify TABLE...   Check that each is whole; in a folder, that all its forms agree.",
      "compare A B       Print how they differ. The exit status is 1 if they do."
    })
final class TableCommand extends Subcommand {
  enum Action {
    INSPECT,
    VERIFY,
    COMPARE
  }

  @Parameters(index = "0", paramLabel = "ACTION", description = "inspect, verify or compare.")
  Action action;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "TABLE",
      description = "A .lcdt, .hex, .coe or .h file, or a folder that has them all.")
  List<Path> tables;

  @Option(names = "--triggers", description = "With inspect: list each trigger's edge=weight.")
  boolean triggers;

  @Option(
      names = "--against",
      paramLabel = "TABLE",
      description = "With verify: each must be for the same graph as this table or hardware.")
  Path against;

  @Override
  public Integer call() {
    require(!triggers || action == Action.INSPECT, "--triggers goes with inspect");
    require(against == null || action == Action.VERIFY, "--against goes with verify");
    return switch (action) {
      case INSPECT -> inspect();
      case VERIFY -> verify();
      case COMPARE -> compare();
    };
  }

  private int inspect() {
    require(tables.size() == 1, "inspect takes one table");
    ShippedTable table = ShippedTable.read(tables.get(0));
    print(TableReport.describe(table));
    if (triggers) {
      print(TableReport.triggers(table));
    }
    return DONE;
  }

  private int verify() {
    for (Path path : tables) {
      ShippedTable table = ShippedTable.read(path);
      if (against != null) {
        table.checkSameGraph(ShippedTable.read(against));
      }
      print(List.of(path + ": ok"));
    }
    return DONE;
  }

  private int compare() {
    require(tables.size() == 2, "compare takes two tables");
    List<String> differences =
        TableReport.differences(ShippedTable.read(tables.get(0)), ShippedTable.read(tables.get(1)));
    print(differences.isEmpty() ? List.of("the tables decode alike") : differences);
    return differences.isEmpty() ? DONE : BAD_INPUT;
  }

  private void print(List<String> lines) {
    lines.forEach(line -> console().print(line + "\n"));
  }
}
