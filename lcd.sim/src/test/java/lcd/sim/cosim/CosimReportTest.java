package lcd.sim.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import lcd.codegen.hardware.HardwareDesign;
import lcd.codegen.hardware.HardwareOptions;
import lcd.codegen.hardware.image.ResultStatus;
import org.junit.jupiter.api.Test;

class CosimReportTest {
  private final Tally tally = new Tally();

  @Test
  void countsEachOutcomeAndDividesCyclesByRounds() {
    for (int shot = 0; shot < 997; shot++) {
      add(ResultStatus.OK, 10, 0, Optional.empty());
    }
    add(ResultStatus.OK, 10, 1, Optional.of("first"));
    add(ResultStatus.UNDECODABLE, 30, 1, Optional.of("second"));
    add(ResultStatus.OK, 990, 0, Optional.empty());
    tally.addCycles(4000, 500);
    HardwareDesign design = HardwareDesign.of(Tangles.table(1, 1, 0), HardwareOptions.of(4));
    CosimReport report = new CosimReport(design, 2, -1, tally);

    assertThat(tally.firstMismatch()).contains("shot 997: first");
    assertThat(report.json())
        .contains(
            "\"shots\": 1000,",
            "\"mismatches\": 2,",
            "\"undecodable\": 1,",
            "\"mistakes\": 1,",
            "\"seed\": 18446744073709551615,",
            "\"cycles_per_round\": 5.50,",
            "\"cycles_per_round_p999\": 15.00,",
            "\"cycles_per_round_max\": 495.00,",
            "\"load_cycles_per_round\": 2.00,",
            "\"adapt_cycles_per_round\": 0.25,");
    assertThat(report.text())
        .contains("5.50 mean, 15.00 at the 99.9th percentile, 495.00 at worst");
  }

  /** Adds a shot in which nothing really flipped. */
  private void add(ResultStatus status, int cycles, long predicted, Optional<String> mismatch) {
    tally.add(
        new ShotSource.Shot(new BitSet(), Optional.of(new BitSet())),
        new Answer(false, status, cycles, BitSet.valueOf(new long[] {predicted}), List.of()),
        mismatch);
  }
}
