package lcd.model.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import lcd.model.ast.ProtocolKind;
import lcd.model.circuit.Gate;
import lcd.model.circuit.Instruction;
import lcd.model.circuit.Target;
import lcd.model.patch.Patch.Check;
import lcd.model.patch.Patch.Logical;
import lcd.model.patch.Site;
import lcd.model.schedule.TrackedRound.Parity;

/**
 * Follows what is known of each stabiliser from round to round. A detector sets a stabiliser's
 * latest value against the one before and no other, which keeps errors graphlike.
 */
final class Parities {
  private final Procedure procedure;
  private final List<Check> checks;
  private final List<Logical> logicals;

  /** For each check whose value is known, the records whose parity it is. */
  private final Map<Integer, SortedSet<Integer>> known = new HashMap<>();

  /** The first record of the latest round, and of the one before, or -1. */
  private int start = -1;

  private int previousStart = -1;
  private int records;

  Parities(Procedure procedure) {
    this.procedure = procedure;
    checks = procedure.patch().checks();
    logicals =
        procedure.kind() == ProtocolKind.MEMORY
            ? procedure.patch().logicals(procedure.basis())
            : List.of();
    for (int i = 0; i < checks.size(); i++) {
      if (checks.get(i).basis() == procedure.dataBasis()) {
        known.put(i, new TreeSet<>());
      }
    }
  }

  /** Returns the annotations of the next round, which has just made so many records. */
  List<Instruction> afterRound(TrackedRound round, int made) {
    previousStart = start;
    start = records;
    records += made;
    List<Instruction> annotations = new ArrayList<>();
    SortedSet<Integer> unknownProduct = new TreeSet<>();
    for (int i = 0; i < checks.size(); i++) {
      SortedSet<Integer> value = add(new TreeSet<>(), round.measured(i));
      SortedSet<Integer> comparison = known.getOrDefault(i, unknownProduct);
      value.forEach(record -> TrackedRound.toggle(comparison, record));
      if (known.containsKey(i)) {
        annotations.add(detector(checks.get(i), comparison));
      }
      known.put(i, add(value, round.carried(i)));
    }
    // In a stability experiment the first results are each random, but their product is not.
    if (procedure.kind() == ProtocolKind.STABILITY) {
      include(0, unknownProduct, annotations);
    }
    for (int i = 0; i < logicals.size(); i++) {
      include(i, add(new TreeSet<>(), round.carried(logicals.get(i))), annotations);
    }
    annotations.add(Instruction.of(Gate.SHIFT_COORDS, new int[0], 0, 0, 1));
    return annotations;
  }

  /** Returns the annotations of the data's measurement, given each site's place in its round. */
  List<Instruction> afterReadout(ToIntFunction<Site> position) {
    List<Instruction> annotations = new ArrayList<>();
    for (int i = 0; i < checks.size(); i++) {
      if (checks.get(i).basis() == procedure.dataBasis()) {
        SortedSet<Integer> comparison = known.get(i);
        checks.get(i).support().forEach(site -> comparison.add(start + position.applyAsInt(site)));
        annotations.add(detector(checks.get(i), comparison));
      }
    }
    for (int i = 0; i < logicals.size(); i++) {
      SortedSet<Integer> value = new TreeSet<>();
      logicals.get(i).support().forEach(site -> value.add(start + position.applyAsInt(site)));
      include(i, value, annotations);
    }
    return annotations;
  }

  private SortedSet<Integer> add(SortedSet<Integer> sum, Parity parity) {
    parity.now().forEach(index -> TrackedRound.toggle(sum, start + index));
    if (previousStart >= 0) {
      parity.earlier().forEach(index -> TrackedRound.toggle(sum, previousStart + index));
    }
    return sum;
  }

  private Instruction detector(Check check, SortedSet<Integer> parity) {
    return Instruction.of(
        Gate.DETECTOR, lookBacks(parity), check.ancilla().x(), check.ancilla().y(), 0);
  }

  private void include(int observable, SortedSet<Integer> parity, List<Instruction> annotations) {
    if (!parity.isEmpty()) {
      annotations.add(Instruction.of(Gate.OBSERVABLE_INCLUDE, lookBacks(parity), observable));
    }
  }

  private int[] lookBacks(SortedSet<Integer> parity) {
    return parity.stream().mapToInt(record -> Target.record(records - record)).toArray();
  }
}
