package lcd.model.schedule;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lcd.model.ast.Basis;
import lcd.model.patch.Patch;
import lcd.model.patch.Patch.Logical;
import lcd.model.patch.Site;
import lcd.model.schedule.Phase.Share;

/** An experiment without its noise: phases, through which one schedule keeps cycling. */
public record Procedure(Schedule schedule, List<Phase> phases) {
  public Procedure {
    phases = List.copyOf(phases);
  }

  /** Prepares a patch in a basis, keeps it, and measures it. Each logical is an observable. */
  public static Procedure memory(Schedule schedule, Patch patch, Basis basis, int rounds) {
    List<Share> logicals =
        patch.logicals(basis).stream().map(logical -> new Share(logical, List.of())).toList();
    return inOnePhase(schedule, patch, basis, rounds, logicals);
  }

  /** The first results of one basis are each random, but their product is the observable. */
  public static Procedure stability(Schedule schedule, Patch patch, Basis basis, int rounds) {
    List<Integer> product =
        IntStream.range(0, patch.checks().size())
            .filter(check -> patch.checks().get(check).basis() == basis)
            .boxed()
            .toList();
    Share share = new Share(new Logical(basis, List.of()), product);
    return inOnePhase(schedule, patch, Patch.other(basis), rounds, List.of(share));
  }

  private static Procedure inOnePhase(
      Schedule schedule, Patch patch, Basis dataBasis, int rounds, List<Share> observables) {
    Map<Site, Basis> data = new HashMap<>();
    patch.data().forEach(site -> data.put(site, dataBasis));
    return new Procedure(
        schedule, List.of(new Phase("", schedule.on(patch), data, rounds, data, observables)));
  }

  public long rounds() {
    return phases.stream().mapToLong(Phase::length).sum();
  }

  /** Returns the rounds that the circuit spells out, which are fewer where it has a loop. */
  public long writtenRounds() {
    return phases.stream().mapToLong(this::writtenLength).sum();
  }

  int writtenLength(Phase phase) {
    return schedule.returns() ? phase.foldedLength() : phase.length();
  }

  /** Returns the procedure with no phase longer than so many rounds. */
  public Procedure shortened(int most) {
    return new Procedure(
        schedule, phases.stream().map(it -> it.withLength(Math.min(it.length(), most))).toList());
  }

  /** Returns the procedure with one turn of each loop. */
  public Procedure withoutLoops() {
    return new Procedure(
        schedule, phases.stream().map(it -> it.withLength(writtenLength(it))).toList());
  }

  /**
   * Returns the sites that the circuit uses, but stops looking once there are more than so many.
   */
  public SortedSet<Site> sites(int most) {
    Set<Site> sites = new HashSet<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Iterator<Visit> all = Visit.allOf(this); all.hasNext() && sites.size() <= most; ) {
      Visit visit = all.next();
      if (seen.add(List.of(visit.round(), visit.offset()))) {
        visit.sites().forEach(sites::add);
      }
    }
    return new TreeSet<>(sites);
  }
}
