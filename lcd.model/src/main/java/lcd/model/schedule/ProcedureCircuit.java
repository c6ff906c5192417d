package lcd.model.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Stream;
import lcd.model.ast.Basis;
import lcd.model.ast.QubitRole;
import lcd.model.circuit.Cancellation;
import lcd.model.circuit.Circuit;
import lcd.model.circuit.Gate;
import lcd.model.circuit.Instruction;
import lcd.model.circuit.Repeat;
import lcd.model.circuit.Step;
import lcd.model.patch.Patch.Check;
import lcd.model.patch.Site;
import lcd.model.schedule.RoundGates.Cx;

/**
 * Writes a procedure as a noiseless circuit. Qubits are numbered row by row. The data is prepared
 * with the first round's ancillas, and measured with the last round's.
 */
public final class ProcedureCircuit {
  private final Procedure procedure;
  private final SortedSet<Site> data;
  private final Map<Site, Integer> qubits = new LinkedHashMap<>();
  private final Map<RoundPlan, TrackedRound> tracked = new HashMap<>();
  private final NativeLayers layers;
  private final Parities parities;

  /** How far the patch is from where it began. */
  private Site offset = Site.ORIGIN;

  private ProcedureCircuit(Procedure procedure) {
    this.procedure = procedure;
    data = procedure.patch().data();
    procedure.sites(Integer.MAX_VALUE).forEach(site -> qubits.put(site, qubits.size()));
    layers = new NativeLayers(procedure.schedule().gates(), qubits.size());
    parities = new Parities(procedure);
  }

  /** {@code source} names the circuit's file in messages. */
  public static Circuit of(Procedure procedure, String source) {
    return new Circuit(source, new ProcedureCircuit(procedure).steps());
  }

  private List<Step> steps() {
    int written = procedure.writtenRounds();
    for (int round = 0; round < written; round++) {
      Cancellation.poll();
      layers.beginRound(procedure.beginsLoop(round));
      addRound(procedure.plan(round), round == 0, round == written - 1);
    }
    List<Step> steps = new ArrayList<>();
    qubits.forEach(
        (site, qubit) ->
            steps.add(Instruction.of(Gate.QUBIT_COORDS, new int[] {qubit}, site.x(), site.y())));
    List<List<Step>> rounds = layers.rounds();
    if (written == procedure.rounds()) {
      steps.addAll(join(rounds));
      return steps;
    }
    int period = procedure.schedule().cycle().size();
    int tail = Procedure.HEAD + period;
    steps.addAll(join(rounds.subList(0, Procedure.HEAD)));
    steps.add(
        new Repeat(
            1 + (procedure.rounds() - written) / period,
            join(rounds.subList(Procedure.HEAD, tail))));
    steps.addAll(join(rounds.subList(tail, written)));
    return steps;
  }

  private void addRound(RoundPlan plan, boolean first, boolean last) {
    boolean resets = procedure.schedule().resets();
    TrackedRound round =
        tracked.computeIfAbsent(plan, p -> TrackedRound.of(procedure.patch(), p, resets));
    offset = offset.plus(plan.step());
    Map<Integer, Basis> prepared = new HashMap<>();
    if (first || resets) {
      round.gates().prepared().forEach((site, basis) -> prepared.put(qubit(site), basis));
    }
    if (first) {
      data.forEach(site -> prepared.put(qubit(site), procedure.dataBasis()));
    }
    layers.prepare(prepared);
    for (Map<Site, Cx> layer : round.gates().layers()) {
      layers.entangle(
          qubits(
              layer.values().stream()
                  .distinct()
                  .flatMap(cx -> Stream.of(cx.control(), cx.target()))));
    }
    measure(round, last);
    if (!last) {
      removeLeakage(plan.cleaned());
    }
  }

  private void measure(TrackedRound round, boolean withData) {
    Map<Integer, Basis> measured = new LinkedHashMap<>();
    round
        .gates()
        .readouts()
        .forEach(readout -> measured.put(qubit(readout.site()), readout.basis()));
    Map<Site, Integer> positions = new HashMap<>();
    if (withData) {
      for (Site site : data) {
        positions.put(site, measured.size());
        measured.put(qubit(site), procedure.dataBasis());
      }
    }
    layers.measure(measured, procedure.patch().checks().size());
    parities.afterRound(round, measured.size()).forEach(layers::annotate);
    if (withData) {
      parities.afterReadout(positions::get).forEach(layers::annotate);
    }
  }

  private void removeLeakage(Set<QubitRole> roles) {
    Stream<Site> ancillas = procedure.patch().checks().stream().map(Check::ancilla);
    layers.removeLeakage(
        qubits(
            Stream.concat(
                roles.contains(QubitRole.DATA) ? data.stream() : Stream.empty(),
                roles.contains(QubitRole.ANCILLAS) ? ancillas : Stream.empty())));
  }

  private int qubit(Site inPatch) {
    return qubits.get(inPatch.plus(offset));
  }

  private int[] qubits(Stream<Site> inPatch) {
    return inPatch.mapToInt(this::qubit).toArray();
  }

  private static List<Step> join(List<List<Step>> rounds) {
    return rounds.stream().flatMap(List::stream).toList();
  }
}
