package lcd.sim.cosim;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lcd.codegen.hardware.HardwareDesign;
import lcd.codegen.hardware.image.Command;
import lcd.codegen.hardware.image.HardwareTable;
import lcd.codegen.hardware.image.Register;
import lcd.codegen.hardware.image.ResultStatus;
import lcd.codegen.hardware.image.TableImage;
import lcd.codegen.hardware.image.TableState;
import lcd.runtime.DecodingGraph;
import lcd.runtime.InputException;
import lcd.runtime.internal.arrays.Bits;

/** One run of shots through the simulated hardware, each judged against the Java decoder. */
public final class Cosimulation {
  private static final int GROUP = 50;

  private final HardwareDesign design;
  private final Simulator simulator;
  private final Stress stress;
  private final Referee referee;
  private final SplittableRandom random;
  private final Tally tally = new Tally();
  private final BitSet off = new BitSet();
  private HardwareTable table;

  private Cosimulation(HardwareDesign design, Simulator simulator, Stress stress, long seed) {
    this.design = design;
    this.simulator = simulator;
    this.stress = stress;
    referee = new Referee(design);
    random = new SplittableRandom(seed).split();
  }

  /**
   * Runs at least one shot. The seed is for the stress.
   *
   * @throws InputException if Verilator is missing, or the hardware refuses the other table
   */
  public static Tally run(
      Verilator verilator,
      HardwareDesign design,
      ShotSource source,
      long shots,
      Stress stress,
      long seed) {
    try (Simulator simulator = new Simulator(verilator.build(design))) {
      return new Cosimulation(design, simulator, stress, seed).run(source, shots);
    }
  }

  private Tally run(ShotSource source, long shots) {
    simulator.stall(stress.stalls(), random.nextLong());
    load(design.table());
    for (long group = 0; tally.shots() < shots; group++) {
      List<ShotSource.Shot> batch =
          Stream.generate(source::next).limit(Math.min(GROUP, shots - tally.shots())).toList();
      if (group > 0 && stress.otherTable().isPresent()) {
        load(group % 2 == 0 ? design.table() : stress.otherTable().get());
      }
      if (stress.resets()) {
        resetDuring(batch.get(batch.size() - 1));
      }
      if (stress.switchedOff() > 0) {
        switchOff();
      }
      decode(batch);
    }
    return tally;
  }

  private void load(HardwareTable next) {
    TableState state = simulator.load(TableImage.of(next).words());
    if (state != TableState.VALID) {
      throw new InputException(
          "",
          "the hardware refuses the table of '" + next.table().name() + "': " + state.meaning());
    }
    table = next;
  }

  private void resetDuring(ShotSource.Shot shot) {
    Packet packet = Packet.shot(shot.beats(table.beats()));
    // A dry run says how long the shot takes, so that the reset can fall in any stage of it.
    simulator.command(Command.CLEAR_COUNTERS);
    simulator.send(List.of(packet));
    long cycles =
        Stream.of(Register.LOAD_CYCLES, Register.ADAPT_CYCLES, Register.DECODE_CYCLES)
            .mapToLong(simulator::read)
            .sum();
    if (simulator.begin(packet, (int) random.nextLong(1, cycles))) {
      tally.addReset();
    }
    expect(simulator.reset() == TableState.VALID, "the table did not survive a reset");
  }

  private void switchOff() {
    DecodingGraph graph = table.graph();
    long[] beats = new long[table.beats()];
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      off.set(vertex, random.nextDouble() < stress.switchedOff());
      if (off.get(vertex)) {
        Bits.set(beats, graph.detector(vertex));
      }
    }
    Answer answer = simulator.send(List.of(Packet.mask(beats))).get(0);
    expect(answer.mask() && answer.status() == ResultStatus.OK, "a mask was not taken");
  }

  private void decode(List<ShotSource.Shot> shots) {
    simulator.command(Command.CLEAR_COUNTERS);
    List<long[]> beats = shots.stream().map(shot -> shot.beats(table.beats())).toList();
    List<Answer> answers = simulator.send(beats.stream().map(Packet::shot).toList());
    for (int k = 0; k < shots.size(); k++) {
      Answer answer = answers.get(k);
      tally.add(shots.get(k), answer, referee.mismatch(table.plainShot(beats.get(k)), off, answer));
    }
    tally.addCycles(simulator.read(Register.LOAD_CYCLES), simulator.read(Register.ADAPT_CYCLES));
    expect(
        simulator.read(Register.DECODE_CYCLES) == answers.stream().mapToLong(Answer::cycles).sum(),
        "the cycle counter disagrees with the results");
  }

  private static void expect(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException(otherwise);
    }
  }
}
