package lcd.model.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lcd.model.ast.Basis;
import lcd.model.patch.Patch;
import lcd.model.patch.Patch.Check;
import lcd.model.patch.Patch.Logical;
import lcd.model.patch.Site;
import lcd.model.schedule.LogicalFlows.Flow;
import lcd.model.schedule.LogicalFlows.Held;
import lcd.model.schedule.Phase.Share;

/**
 * Builds the phases of lattice surgery, statement by statement. Only idling takes time, and makes a
 * phase. Preparing and merging open the next phase; splitting and measuring close the latest. Each
 * method throws a {@link ProgramException} if it cannot be done at that point.
 */
public final class Program {
  /**
   * A merge whose outcome is part of an observable, so that it must last long enough.
   *
   * @param number its index among the program's merges
   * @param phases the indices of the phases that it lasts for
   */
  public record Outcome(int number, List<Integer> phases) {}

  /** A phase whose end and observables are still to come. */
  private static final class Draft {
    final List<String> events = new ArrayList<>();
    final Map<Site, Basis> prepared = new HashMap<>();
    final Map<Site, Basis> measured = new HashMap<>();
    final Set<Tile> newTiles = new HashSet<>();
    final Set<Merge> newMerges = new HashSet<>();
    Map<Tile, Patch> tiles = Map.of();
    List<Merge> merges = List.of();
    Patch patch;
    int length;
  }

  private final Schedule schedule;
  private final LogicalFlows flows = new LogicalFlows();
  private final Map<Tile, Patch> live = new LinkedHashMap<>();
  private final List<Merge> merges = new ArrayList<>();
  private final Map<Site, String> occupants = new HashMap<>();
  private final List<Draft> drafts = new ArrayList<>();
  private Draft next = new Draft();
  private int mergeCount;

  public Program(Schedule schedule) {
    this.schedule = schedule;
  }

  public void prepare(Tile tile, Basis basis) {
    if (live.containsKey(tile)) {
      throw refusal(tile, "is in use; measure it before preparing it again");
    }
    Patch patch = tile.laidOut(schedule);
    occupy(patch, "'" + tile.name() + "'");
    live.put(tile, patch);
    patch.data().forEach(site -> next.prepared.put(site, basis));
    next.newTiles.add(tile);
    next.events.add("prepare " + tile.name() + " in " + basis);
    flows.prepare(tile.name(), basis);
  }

  public void merge(Basis basis, Tile a, Tile b) {
    requireAlone(a);
    requireAlone(b);
    Tile joined = Tile.merged(basis, a, b);
    Merge merge = Merge.of(mergeCount++, basis, a, b, joined, schedule);
    vacate(live.get(a));
    vacate(live.get(b));
    occupy(merge.patch(), joined.name());
    merges.add(merge);
    merge.seam().forEach(site -> next.prepared.put(site, Patch.other(basis)));
    next.newMerges.add(merge);
    flows.merge(merge.number(), a.name(), b.name(), basis);
  }

  public void idle(int rounds) {
    if (live.isEmpty()) {
      throw new ProgramException("no patch is prepared here, so there is nothing to keep");
    }
    Stream<Patch> alone = live.keySet().stream().filter(it -> mergeOf(it).isEmpty()).map(live::get);
    next.patch = Patch.union(Stream.concat(alone, merges.stream().map(Merge::patch)).toList());
    next.tiles = Map.copyOf(live);
    next.merges = List.copyOf(merges);
    next.length = rounds;
    merges.forEach(merge -> next.events.add(merge.toString()));
    flows.idle(drafts.size());
    drafts.add(next);
    next = new Draft();
  }

  public void split(Tile a, Tile b) {
    Merge merge =
        mergeOf(a)
            .filter(it -> it.joins(b) && !a.equals(b))
            .orElseThrow(() -> refusal(a, "is not merged with '" + b.name() + "' here"));
    if (next.newMerges.contains(merge)) {
      throw new ProgramException("this merge has lasted no round; idle before splitting");
    }
    merges.remove(merge);
    vacate(merge.patch());
    occupy(live.get(a), "'" + a.name() + "'");
    occupy(live.get(b), "'" + b.name() + "'");
    merge.seam().forEach(site -> latest().measured.put(site, Patch.other(merge.basis())));
  }

  public void measure(Tile tile, Basis basis) {
    requireAlone(tile);
    if (next.newTiles.contains(tile)) {
      throw refusal(tile, "has had no round since it was prepared; idle before measuring it");
    }
    Patch patch = live.remove(tile);
    vacate(patch);
    patch.data().forEach(site -> latest().measured.put(site, basis));
    latest().events.add("measure " + tile.name() + " in " + basis);
    flows.measure(tile.name(), basis);
  }

  /** Returns the number of qubits that are in use. */
  public int qubits() {
    return occupants.size();
  }

  /** Ends the program. */
  public Procedure procedure() {
    if (!live.isEmpty()) {
      throw refusal(live.keySet().iterator().next(), "is never measured after it is prepared");
    }
    if (flows.all().isEmpty()) {
      throw new ProgramException(
          "every logical result of this program is random, so it has no observable");
    }
    Map<Patch, Rounds> rounds = new HashMap<>();
    List<Phase> phases = new ArrayList<>();
    for (Draft draft : drafts) {
      phases.add(
          new Phase(
              draft.events.isEmpty() ? "idle" : String.join("; ", draft.events),
              rounds.computeIfAbsent(draft.patch, schedule::on),
              draft.prepared,
              draft.length,
              draft.measured,
              flows.all().stream().map(flow -> share(flow, phases.size())).toList()));
    }
    return new Procedure(schedule, phases);
  }

  /** Returns the merges that the finished program's observables depend on. */
  public List<Outcome> outcomes() {
    Map<Integer, List<Integer>> phasesOf = new HashMap<>();
    for (int phase = 0; phase < drafts.size(); phase++) {
      for (Merge merge : drafts.get(phase).merges) {
        phasesOf.computeIfAbsent(merge.number(), absent -> new ArrayList<>()).add(phase);
      }
    }
    return flows.all().stream()
        .flatMap(flow -> flow.merges.stream())
        .distinct()
        .sorted()
        .map(number -> new Outcome(number, phasesOf.get(number)))
        .toList();
  }

  /** Returns the bases in which the finished program's observables are held by a tile. */
  public List<Basis> observedBases(Tile tile) {
    return flows.all().stream()
        .filter(flow -> flow.history.stream().anyMatch(held -> held.patch().equals(tile.name())))
        .map(flow -> flow.basis)
        .distinct()
        .toList();
  }

  /** Across a merge of the other basis a flow holds both patches, and the seam between them too. */
  private Share share(Flow flow, int phase) {
    Draft draft = drafts.get(phase);
    Set<Site> support = new HashSet<>();
    draft.tiles.forEach(
        (tile, patch) -> {
          if (flow.history.contains(new Held(phase, tile.name()))) {
            support.addAll(patch.logicals(flow.basis).get(0).support());
          }
        });
    List<Integer> outcome = new ArrayList<>();
    for (Merge merge : draft.merges) {
      if (merge.basis() != flow.basis && flow.history.contains(new Held(phase, merge.a().name()))) {
        support.addAll(merge.patch().logicals(flow.basis).get(0).support());
      }
      if (draft.newMerges.contains(merge) && flow.merges.contains(merge.number())) {
        outcome.addAll(merge.outcomeIn(draft.patch));
      }
    }
    return new Share(new Logical(flow.basis, support.stream().sorted().toList()), outcome);
  }

  private Draft latest() {
    return drafts.get(drafts.size() - 1);
  }

  private Optional<Merge> mergeOf(Tile tile) {
    return merges.stream().filter(merge -> merge.joins(tile)).findFirst();
  }

  private void requireAlone(Tile tile) {
    if (!live.containsKey(tile)) {
      throw refusal(tile, "is not prepared here");
    }
    if (mergeOf(tile).isPresent()) {
      throw refusal(tile, "is in a merge here; split it first");
    }
  }

  private void occupy(Patch patch, String occupant) {
    for (Site site : sitesOf(patch)) {
      String rival = occupants.put(site, occupant);
      if (rival != null) {
        throw new ProgramException(occupant + " would overlap " + rival + ", at " + site);
      }
    }
  }

  private void vacate(Patch patch) {
    sitesOf(patch).forEach(occupants::remove);
  }

  private static List<Site> sitesOf(Patch patch) {
    return Stream.concat(patch.data().stream(), patch.checks().stream().map(Check::ancilla))
        .toList();
  }

  private static ProgramException refusal(Tile tile, String why) {
    return new ProgramException("'" + tile.name() + "' " + why);
  }
}
