package lcd.model.schedule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import lcd.model.ast.Basis;
import lcd.model.patch.Patch;
import lcd.model.patch.Patch.Check;
import lcd.model.patch.Site;
import lcd.model.schedule.GateLayer.Cx;
import lcd.model.schedule.RoundGates.Readout;

/**
 * Two layers of gates that fold some checks of a hexagonal patch onto one qubit each, its root.
 *
 * <p>A check's couplers form a U. Its two <i>legs</i> run from north-east to south-west, and it
 * shares them with its neighbours in a diagonal row. The first layer acts on the legs, and folds X
 * checks onto their north-east ends and Z checks onto the others. The second acts on the
 * <i>crossbar</i> between the two ends that are left, and either of them can be the root.
 */
final class Contraction {
  private static final Site ALONG_LEG = new Site(-1, 1);

  private final boolean swaps;
  private final GateLayer legs = new GateLayer();
  private final GateLayer crossbars = new GateLayer();
  private final List<Readout> roots = new ArrayList<>();

  /** For each qubit whose data is teleported in the second layer, the spare qubit that takes it. */
  private final Map<Site, Site> spares = new HashMap<>();

  /** If the gates swap, they are what an iSWAP is up to one-qubit gates. */
  Contraction(boolean swaps) {
    this.swaps = swaps;
  }

  /** Returns the one or two qubits that a check is on after the first layer, north first. */
  static SortedSet<Site> crossbarOf(Check check) {
    SortedSet<Site> ends = new TreeSet<>(check.support());
    for (Site site : northEastEnds(check)) {
      ends.remove(check.basis() == Basis.X ? site.plus(ALONG_LEG) : site);
    }
    return ends;
  }

  private static List<Site> northEastEnds(Check check) {
    return check.support().stream()
        .filter(site -> check.support().contains(site.plus(ALONG_LEG)))
        .toList();
  }

  /** Folds the check with an index in its patch onto a qubit of its crossbar. */
  void fold(int index, Check check, Site root) {
    northEastEnds(check).forEach(site -> legs.add(gate(site, site.plus(ALONG_LEG))));
    for (Site other : crossbarOf(check)) {
      if (!other.equals(root)) {
        crossbars.add(check.basis() == Basis.X ? gate(root, other) : gate(other, root));
      }
    }
    roots.add(new Readout(root, check.basis(), index));
  }

  /** Moves the data of a qubit that is on no crossbar to a spare one, so that it can be reset. */
  void teleport(Site site, Site spare) {
    crossbars.add(gate(site, spare));
    spares.put(site, spare);
  }

  /**
   * Returns a gate that folds XX onto its first qubit and ZZ onto its second. A CX does so, and so
   * does the opposite CX with a swap.
   */
  private Cx gate(Site keepsX, Site keepsZ) {
    return swaps ? new Cx(keepsZ, keepsX, true) : new Cx(keepsX, keepsZ);
  }

  /** Returns the round that undoes an earlier contraction, and then makes this one. */
  TrackedRound after(Contraction earlier, Patch patch, HexSchedule schedule) {
    Map<Site, Basis> prepared = new HashMap<>();
    List<Readout> readouts = new ArrayList<>(roots);
    earlier.roots.forEach(root -> prepared.put(root.site(), root.basis()));
    for (Site site : new TreeSet<>(earlier.spares.keySet())) {
      prepared.put(site, Basis.X);
      readouts.add(Readout.ofTeleport(earlier.spares.get(site), Basis.Z));
    }
    for (Site site : new TreeSet<>(spares.keySet())) {
      prepared.put(spares.get(site), Basis.Z);
      readouts.add(Readout.ofTeleport(site, Basis.X));
    }
    List<GateLayer> layers =
        List.of(earlier.crossbars.inverse(), earlier.legs.inverse(), legs, crossbars);
    List<GateLayer> undoing = List.of(crossbars.inverse(), legs.inverse());
    return new TrackedRound(
        patch,
        new RoundGates(prepared, layers, readouts, Site.ORIGIN, schedule.cleaned()),
        (basis, support) -> folded(undoing, basis, support));
  }

  /** Pushing an operator forwards through gates is pulling it back through their inverse. */
  private Collection<Site> folded(List<GateLayer> undoing, Basis basis, List<Site> support) {
    Set<Site> image = new HashSet<>(support);
    GateLayer.pullBack(undoing.subList(1, 2), basis, image);
    List<Site> leaving = image.stream().filter(spares::containsKey).toList();
    leaving.forEach(image::remove);
    GateLayer.pullBack(undoing.subList(0, 1), basis, image);
    leaving.forEach(site -> image.add(spares.get(site)));
    return image;
  }
}
