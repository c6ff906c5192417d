package lcd.model.lowering;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import lcd.model.ast.Basis;
import lcd.model.ast.Protocol;
import lcd.model.ast.ProtocolKind;
import lcd.model.ast.ScheduleUse;
import lcd.model.circuit.Circuit;
import lcd.model.patch.Patch;
import lcd.model.patch.Site;
import lcd.model.schedule.Procedure;
import lcd.model.schedule.ProcedureCircuit;

/** A memory or stability experiment on a patch, under a schedule. */
public final class ProtocolSource implements CircuitSource {
  private final Protocol clause;
  private final ScheduleUse scheduleClause;
  private final Bindings bindings;
  private final Supplier<Patch> patch;
  private final ScheduleLowering schedule;
  private final int rounds;

  ProtocolSource(Protocol clause, ScheduleUse scheduleClause, Bindings bindings) {
    this.clause = clause;
    this.scheduleClause = scheduleClause;
    this.bindings = bindings;
    patch = PatchLowering.lower(clause.getPatch(), bindings);
    schedule =
        new ScheduleLowering(
            scheduleClause.getSchedule(),
            bindings.enter(scheduleClause, scheduleClause.getSchedule()));
    // With one round a stability experiment would have nothing to compare its results with.
    int least = clause.getKind() == ProtocolKind.STABILITY ? 2 : 1;
    rounds = bindings.whole(clause.getRounds(), "the number of rounds", least, Limits.ROUNDS);
  }

  @Override
  public Protocol clause() {
    return clause;
  }

  public ScheduleUse scheduleClause() {
    return scheduleClause;
  }

  public ScheduleLowering schedule() {
    return schedule;
  }

  /** Lays the patch out, and checks that the protocol and the schedule suit it. */
  public Procedure procedure() {
    Procedure procedure =
        new Procedure(
            clause.getKind(), clause.getBasis(), patch.get(), schedule.schedule(), rounds);
    requireObservable(procedure.patch(), clause.getBasis());
    schedule.checkOn(procedure.patch());
    requireWithinLimits(procedure);
    return procedure;
  }

  @Override
  public Circuit circuit(String file) {
    return ProcedureCircuit.of(procedure(), file);
  }

  @Override
  public long rounds(Circuit circuit) {
    return rounds;
  }

  private void requireObservable(Patch laidOut, Basis basis) {
    Place place = Place.of(clause.getPatch());
    if (clause.getKind() == ProtocolKind.MEMORY) {
      if (laidOut.logicals(basis).isEmpty()) {
        throw bindings.fail(
            place, Code.BAD_PATCH, "this patch has no logical " + basis + " operator to keep");
      }
      return;
    }
    Set<Site> product = new HashSet<>();
    laidOut.checks(basis).stream()
        .flatMap(check -> check.support().stream())
        .filter(site -> !product.add(site))
        .forEach(product::remove);
    if (laidOut.checks(basis).isEmpty() || !product.isEmpty()) {
      throw bindings.fail(
          place,
          Code.NON_DETERMINISTIC,
          "a stability experiment needs %s stabilisers that multiply to the identity, as in 'rotated(4, 4) bounded by %s'%s"
              .formatted(
                  basis,
                  basis,
                  product.isEmpty()
                      ? ""
                      : "; here the qubit at " + new TreeSet<>(product).first() + " is left over"));
    }
  }

  private void requireWithinLimits(Procedure procedure) {
    boolean walksOff = !procedure.schedule().returns();
    String why = walksOff ? ", because the patch never steps back" : "";
    int qubits = procedure.sites(Limits.QUBITS).size();
    if (qubits > Limits.QUBITS) {
      throw bindings.fail(
          Place.of(clause),
          Code.LIMIT,
          "the circuit has more qubits than the limit of " + Limits.QUBITS + why);
    }
    if ((long) qubits * procedure.writtenRounds() > Limits.QUBIT_ROUNDS) {
      throw bindings.fail(
          Place.of(clause),
          Code.LIMIT,
          "the circuit spells out %s rounds on %s qubits%s; the limit on their product is %s"
              .formatted(procedure.writtenRounds(), qubits, why, Limits.QUBIT_ROUNDS));
    }
  }
}
