package lcd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcd.codegen.hardware.image.Constant;
import lcd.codegen.hardware.image.Flag;
import lcd.codegen.hardware.image.Register;
import lcd.codegen.hardware.image.ResultStatus;
import lcd.codegen.hardware.image.TableState;
import lcd.runtime.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HardwareCommandsTest {
  private static final double HALF_THE_PAPERS_CYCLES = 59 / 2.0;

  @TempDir Path scratch;

  @Test
  void theExampleMatchesInHalfThePapersCycles() {
    Needs.tool("verilator");
    Path cache = scratch.resolve("cache");
    String json =
        Lcd.run("cosim ? --shots 10000 --seed 1 --json --cache ?", Lcd.EXAMPLE, cache).out();
    assertThat(json).contains("\"shots\": 10000,", "\"mismatches\": 0,", "\"vertices_per_pe\": 2,");
    assertThat(number(json, "total_cycles_per_round")).isBetween(1.0, HALF_THE_PAPERS_CYCLES);
    // Ignoring the heralds would make about 75.
    assertThat(number(json, "mistakes")).isLessThan(40);
    assertThat(number(json, "flagged")).isBetween(number(json, "mistakes"), 80.0);

    Lcd.Result again =
        Lcd.run(
            "cosim ? --seed 2 --cache ? --swap plain --resets --stalls 0.5 --switch_off 0.1",
            Lcd.EXAMPLE,
            cache);
    assertThat(again.out()).contains("Mismatches 0");
    assertThat(again.err()).doesNotContain("Building");
  }

  @Test
  void theStreamingExampleKeepsUpWithMeasurements() {
    Needs.tool("verilator");
    String command =
        "cosim ? --set d=3 --decoder Sliding --seed 1 --json --measurements --cache ? ";
    Path example = Needs.projectFile("examples/streaming.lcd");
    String paced = Lcd.run(command + "--shots 2 --splice 5000 --period 20", example, scratch).out();
    assertThat(paced).contains("\"rounds\": 5000,", "\"mismatches\": 0,", "\"behind_cycles\": 0,");

    String million =
        Lcd.run(command + "--set rounds=1e6 --shots 1 --splice 50", example, scratch).out();
    assertThat(million).contains("\"rounds\": 50,", "\"mismatches\": 0,");

    String rough = Lcd.run(command + "--shots 120 --stalls 0.3 --resets", example, scratch).out();
    assertThat(rough).contains("\"mismatches\": 0,");
    assertThat(number(rough, "behind_cycles")).isPositive();
  }

  @Test
  void collectCountsTheHardwaresOwnMistakes() {
    String rows =
        Lcd.run(
                "collect ? --decoders pregrow --hardware --hosted --max_shots 10000 --seed 1",
                Lcd.EXAMPLE)
            .out();
    assertThat(errors(rows, "pregrow-hosted")).isEqualTo(errors(rows, "pregrow"));
    assertThat(errors(rows, "pregrow-hardware")).isBetween(5, 40);
  }

  @Test
  void cosimRefusesWhatItCannotRun() {
    assertThat(Lcd.run("cosim ? --decoder correlated", Lcd.EXAMPLE).refusal())
        .contains("cannot run in hardware");
    Path streaming = Needs.projectFile("examples/streaming.lcd");
    assertThat(Lcd.run("cosim ? --decoder Sliding --swap pregrow", streaming).refusal())
        .contains("another graph");
    assertThat(Lcd.run("cosim ? --decoder Sliding --switch_off 0.1", streaming).misuse())
        .contains("without a window");
    assertThat(Lcd.run("cosim ? --measurements", Lcd.EXAMPLE).misuse()).contains("with a window");
    assertThat(Lcd.run("cosim ? --stalls 1", Lcd.EXAMPLE).misuse()).contains("--stalls");
    assertThat(Lcd.run("cosim ? --weight_bits 4", Lcd.EXAMPLE).misuse()).contains("weighted");
  }

  @Test
  void tablesAreInspectedVerifiedAndCompared() throws IOException {
    Lcd.run("compile ? --out ?", Lcd.EXAMPLE, scratch.resolve("out")).out();
    Path plain = scratch.resolve("out/hardware/plain");
    Path pregrow = scratch.resolve("out/hardware/pregrow");
    assertThat(Lcd.run("table inspect ? --triggers", pregrow).out())
        .contains("vertices: 72\n", "edges: 301\n", "trigger_entries: 985\n", "\nbit ");
    assertThat(Lcd.run("table verify ? --against ?", plain, pregrow).out()).endsWith(": ok\n");
    assertThat(Lcd.run("table compare ? ?", pregrow, scratch.resolve("out/pregrow.lcdt")).out())
        .contains("alike");

    Lcd.Result different = Lcd.run("table compare ? ?", plain, pregrow);
    assertThat(different.status()).isEqualTo(1);
    assertThat(new String(different.bytes(), UTF_8)).startsWith("triggers that differ: 165\n");

    Path hex = pregrow.resolve("table/table.hex");
    Files.write(hex, Files.readAllLines(hex).subList(0, 100));
    assertThat(Lcd.run("table verify ?", pregrow).refusal()).contains("table.hex", "truncated");
  }

  @Test
  void anEnsembleIsDescribedAndCompared() {
    Lcd.run("compile ? --set d=3 --decoders correlated ensemble --out ?", Lcd.EXAMPLE, scratch)
        .out();
    Path ensemble = scratch.resolve("ensemble.lcdt");
    assertThat(Lcd.run("table inspect ?", ensemble).out())
        .contains("ensemble_members: ", "leaks: ");
    Lcd.Result compared =
        Lcd.run("table compare ? ?", ensemble, scratch.resolve("correlated.lcdt"));
    assertThat(new String(compared.bytes(), UTF_8)).contains("the ensembles differ");
  }

  @Test
  void theDriverPageHasEveryConstant() throws IOException {
    String page = Files.readString(Needs.projectFile("docs/hardware-driver.md"));
    for (Register register : Register.values()) {
      assertThat(page).contains("| 0x%02x | `%s` |".formatted(register.value(), register));
    }
    for (Flag flag : Flag.values()) {
      assertThat(page).contains("| 0x%02x | `%s` |".formatted(flag.value(), flag));
    }
    for (Constant[] constants : new Constant[][] {TableState.values(), ResultStatus.values()}) {
      for (Constant constant : constants) {
        assertThat(page).contains("| " + constant.value() + " | `" + constant.name() + "` |");
      }
    }
  }

  private static int errors(String csv, String decoder) {
    String row =
        csv.lines().filter(line -> line.contains("," + decoder + ",")).findAny().orElseThrow();
    return Integer.parseInt(row.split(",", 3)[1].strip());
  }

  private static double number(String json, String key) {
    return Double.parseDouble(json.split("\"" + key + "\": ", 2)[1].split(",", 2)[0]);
  }
}
