package lcd.sim.cosim;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import lcd.codegen.hardware.HardwareDesign;
import lcd.model.array.PeArray;

/** A co-simulation's figures, for people and for scripts. */
public record CosimReport(HardwareDesign design, long rounds, long seed, Tally tally) {
  private static final int TAIL_PER_MILLE = 999;

  /** Returns a JSON object with a key on each line. */
  public String json() {
    PeArray array = design.array();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("shots", tally.shots());
    fields.put("mismatches", tally.mismatches());
    fields.put("undecodable", tally.undecodable());
    fields.put("mistakes", tally.mistakes());
    fields.put("resets", tally.resets());
    fields.put("seed", Long.toUnsignedString(seed));
    fields.put("rounds", rounds);
    fields.put("cycles_per_round", perRound(tally.meanDecodeCycles()));
    fields.put("cycles_per_round_p999", perRound(tally.decodeCyclesPerMille(TAIL_PER_MILLE)));
    fields.put("cycles_per_round_max", perRound(tally.worstDecodeCycles()));
    fields.put("load_cycles_per_round", perRound(tally.meanLoadCycles()));
    fields.put("adapt_cycles_per_round", perRound(tally.meanAdaptCycles()));
    fields.put("vertices", array.graph().vertexCount());
    fields.put("vertices_per_pe", array.verticesPerPe());
    fields.put("pes", array.pes().size());
    fields.put("parts", array.partCount());
    fields.put("slots", array.slotCount());
    return fields.entrySet().stream()
        .map(field -> "  \"" + field.getKey() + "\": " + field.getValue())
        .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
  }

  public String text() {
    PeArray array = design.array();
    return String.format(
        Locale.ROOT,
        """
        Hardware   %d vertices on %d PEs, in %d parts and %d time slots
        Shots      %d with seed %s: %d logical mistakes, %d undecodable, %d more cut by a reset
        Mismatches %d
        Cycles per round, over %d rounds
          decoding   %s mean, %s at the 99.9th percentile, %s at worst
          loading    %s mean
          adaptivity %s mean
        """,
        array.graph().vertexCount(),
        array.pes().size(),
        array.partCount(),
        array.slotCount(),
        tally.shots(),
        Long.toUnsignedString(seed),
        tally.mistakes(),
        tally.undecodable(),
        tally.resets(),
        tally.mismatches(),
        rounds,
        perRound(tally.meanDecodeCycles()),
        perRound(tally.decodeCyclesPerMille(TAIL_PER_MILLE)),
        perRound(tally.worstDecodeCycles()),
        perRound(tally.meanLoadCycles()),
        perRound(tally.meanAdaptCycles()));
  }

  private String perRound(double cycles) {
    return String.format(Locale.ROOT, "%.2f", cycles / Math.max(1, rounds));
  }
}
