package lcd.codegen.hardware;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcd.codegen.hardware.image.HardwareTable;
import lcd.runtime.DecoderTable;
import lcd.runtime.DecodingGraph;
import lcd.runtime.EdgeWeights;
import lcd.runtime.InputException;
import lcd.runtime.internal.io.WholeFile;
import lcd.runtime.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HardwareFilesTest {
  @TempDir Path folder;

  private record Run(int status, String output) {}

  @ParameterizedTest
  @CsvSource({"2, 1, 0", "2, 64, 0", "30, 3, 0", "30, 4, 2", "5, 2, 8"})
  void lintIsClean(int rungs, int verticesPerPe, int weightBits) throws IOException {
    Needs.tool("verilator");
    write(Ladders.heralded("t", rungs).build(), new HardwareOptions(verticesPerPe, weightBits, 0));
    assertThat(run("verilator", "--lint-only", "-Wall", "-f", "lcd_decoder.f"))
        .isEqualTo(new Run(0, ""));
  }

  @Test
  void theTestbenchPassesAloneAndNoticesAWrongVector() throws IOException {
    Needs.tool("verilator");
    write(Ladders.heralded("t", 6).flip(0).build(), HardwareOptions.of(2));
    Run build =
        run(
            "verilator",
            "--binary",
            "-f",
            "lcd_decoder.f",
            "tb/lcd_tb.sv",
            "--top-module",
            "lcd_tb");
    assertThat(build.status()).as(build.output()).isZero();
    String testbench = folder.resolve("obj_dir/Vlcd_tb").toString();
    assertThat(run(testbench).output()).contains("PASS: 24 shots");

    Path vectors = folder.resolve("tb/vectors.txt");
    Files.writeString(vectors, Files.readString(vectors).replaceFirst("1\n", "0\n"));
    assertThat(run(testbench).output()).contains("expected prediction").doesNotContain("PASS");
  }

  @Test
  void namesStayTextInTheHeader() throws IOException {
    Needs.tool("gcc");
    String signal = "a\"*/\\\n??/ é";
    EdgeWeights update = new EdgeWeights(new int[] {0}, new int[] {0});
    write(Ladders.heralded("int */..", 3).signal(signal, update).build(), HardwareOptions.of(1));
    Files.writeString(
        folder.resolve("main.c"),
        """
        #include <stdio.h>
        #include "table/table.h"
        #include "table/table.h"
        int main(void) {
          printf("%s|%d|%d", lcd_table_int______signals[0], lcd_table_int______first_signal,
                 lcd_table_int_____[0] == LCD_MAGIC && lcd_table_int_____[2] == lcd_table_int______words);
        }
        """);
    assertThat(run("gcc", "-std=c99", "-Wall", "-Wextra", "-pedantic", "main.c", "-o", "main"))
        .isEqualTo(new Run(0, ""));
    assertThat(run(folder.resolve("main").toString()).output()).isEqualTo(signal + "|131|1");
  }

  @Test
  void twoTablesOfOneNameCannotHideEachOtherInC() throws IOException {
    Needs.tool("gcc");
    write(Ladders.heralded("t", 3).build(), HardwareOptions.of(1));
    HardwareTable other = HardwareTable.of(Ladders.heralded("t", 3).weight(0, 4).build());
    WholeFile.writeAll(folder.resolve("other"), HardwareFiles.table(other));
    Files.writeString(
        folder.resolve("main.c"), "#include \"table/table.h\"\n#include \"other/table/table.h\"\n");
    Run build = run("gcc", "-fsyntax-only", "main.c");
    assertThat(build.status()).isNotZero();
    assertThat(build.output()).contains("another table is already called lcd_table_t");
  }

  @Test
  void tablesForOneGraphShareTheirSources() {
    DecoderTable plain = DecoderTable.builder("plain", Ladders.graph(4)).build();
    DecoderTable heralded = Ladders.heralded("other", 4).build();
    assertThat(HardwareFiles.sources(HardwareDesign.of(plain, HardwareOptions.of(2))))
        .usingRecursiveComparison()
        .isEqualTo(HardwareFiles.sources(HardwareDesign.of(heralded, HardwareOptions.of(2))));
  }

  @Test
  void whatHardwareCannotRunIsRefusedByName() {
    EdgeWeights update = new EdgeWeights(new int[] {1}, new int[] {1});
    assertRefused(Ladders.heralded("t", 3).correlate(0, update).build(), "it is correlated");
    assertRefused(star(1, 2, 1), "parallel edges at D0");
    assertRefused(star(64, 1, 1), "D0 has 65 edges, and the limit is 64");
    assertRefused(star(1, 1, 993), "993 observables");
    assertRefused(star(1, 0, 1), "nothing to decode");
  }

  private static DecoderTable star(int arms, int boundaryEdges, int observables) {
    DecodingGraph.Builder graph = DecodingGraph.builder(arms + 1, observables);
    graph.addVertex(0);
    for (int arm = 1; arm <= arms; arm++) {
      graph.addEdge(0, graph.addVertex(arm));
    }
    for (int k = 0; k < boundaryEdges; k++) {
      graph.addEdge(0, DecodingGraph.BOUNDARY, 0);
    }
    return DecoderTable.builder("t", graph.build()).build();
  }

  private static void assertRefused(DecoderTable table, String reason) {
    assertThatThrownBy(() -> HardwareDesign.of(table, HardwareOptions.of(2)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("decoder 't' cannot run in hardware", reason);
  }

  private void write(DecoderTable table, HardwareOptions options) {
    WholeFile.writeAll(folder, HardwareFiles.of(HardwareDesign.of(table, options)));
  }

  private Run run(String... command) throws IOException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.onExit().join().exitValue(), output);
  }
}
