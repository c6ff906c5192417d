package lcd.sim.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.MathContext;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lcd.model.circuit.CircuitIndex;
import lcd.model.circuit.Gate;
import lcd.model.circuit.Instruction;
import lcd.model.circuit.Target;
import lcd.model.pipeline.Compilation;
import lcd.model.pipeline.Experiment;
import lcd.model.stim.DemWriter;
import lcd.model.stim.StimWriter;
import lcd.runtime.DecoderTable;
import lcd.runtime.InputException;
import lcd.runtime.internal.table.TableFormat;
import lcd.sim.results.Metadata;
import lcd.sim.results.TaskStats;

/** One point of a sweep: what to sample, and the tables that all decode those same shots. */
public record Point(Metadata metadata, Compilation compilation, List<DecoderTable> tables) {
  /** Hides the last bits of a swept value such as 0.1 + 0.2. */
  private static final MathContext DIGITS = new MathContext(12);

  /** Compiles an experiment's decoders. The {@code extra} metadata wins over what is worked out. */
  public static Point of(Experiment experiment, Map<String, String> extra) {
    Compilation compilation = experiment.compilation();
    if (compilation.errorModel().observableCount() == 0) {
      throw new InputException(
          compilation.errorModel().source(), "there is no observable, so no mistakes to count");
    }
    Map<String, String> keys = new TreeMap<>();
    experiment
        .parameters()
        .forEach((key, value) -> keys.put(key, BigDecimal.valueOf(value).round(DIGITS).toString()));
    keys.put(Metadata.EXPERIMENT, experiment.name());
    keys.put(Metadata.ROUNDS, Long.toString(experiment.rounds()));
    compilation.index().ifPresent(index -> keys.put(Metadata.QUBITS, "" + usedQubits(index)));
    keys.putAll(extra);
    if (!keys.containsKey(Metadata.DISTANCE)) {
      compilation.distance().ifPresent(d -> keys.put(Metadata.DISTANCE, "" + d.value()));
    }
    return new Point(
        Metadata.of(keys),
        compilation,
        experiment.decoders().stream().map(s -> compilation.table(s).observablePart()).toList());
  }

  int detectorCount() {
    return tables.get(0).detectorCount();
  }

  /** Returns the circuit, or else the error model, in Stim's format. */
  String text() {
    return compilation
        .circuit()
        .map(StimWriter::write)
        .orElseGet(() -> DemWriter.writeWithoutRemarks(compilation.errorModel()));
  }

  /** Returns a task for each table. Its id changes with anything that could change its rate. */
  List<TaskStats> emptyTasks() {
    byte[] sampled = sha256().digest((metadata.json() + "\n" + text()).getBytes(UTF_8));
    return tables.stream()
        .map(
            table -> {
              MessageDigest id = sha256();
              id.update(sampled);
              return TaskStats.empty(
                  HexFormat.of().formatHex(id.digest(TableFormat.identity(table))),
                  table.name(),
                  metadata);
            })
        .toList();
  }

  // Stim's generated circuits leave gaps in their numbering.
  private static int usedQubits(CircuitIndex index) {
    BitSet used = new BitSet();
    for (Instruction instruction : index.instructions()) {
      for (int k = 0; k < instruction.targetCount() && instruction.gate() != Gate.MPAD; k++) {
        if (Target.isQubit(instruction.target(k))) {
          used.set(instruction.qubit(k));
        }
      }
    }
    return used.cardinality();
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
