package lcd.model.patch;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The qubits and couplers of a chip that cannot be used. */
public record DeadParts(Set<Site> qubits, Set<Coupler> couplers) {
  public static final DeadParts NONE = new DeadParts(Set.of(), Set.of());

  /** The link between two qubits. The first is the one further north. */
  public record Coupler(Site north, Site south) {
    public static Coupler between(Site a, Site b) {
      return a.compareTo(b) < 0 ? new Coupler(a, b) : new Coupler(b, a);
    }

    @Override
    public String toString() {
      return north + " to " + south;
    }
  }

  /**
   * Parts that each die with one chance. A part's fate depends only on the seed and on its place,
   * so patches of all sizes stand on the same chip.
   */
  public record Draw(double rate, long seed) {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    public List<Site> qubits(Patch patch) {
      return patch.data().stream().filter(site -> hits(site, site)).toList();
    }

    public List<Coupler> couplers(Patch patch) {
      SortedSet<Site> sites = patch.data();
      return sites.stream()
          .flatMap(site -> southwards(site).filter(link -> sites.contains(link.south())))
          .filter(link -> Lattices.isHexCoupler(link.north(), link.south()))
          .filter(link -> hits(link.north(), link.south()))
          .toList();
    }

    private static Stream<Coupler> southwards(Site site) {
      return Stream.of(-1, 1).map(x -> new Coupler(site, site.plus(new Site(x, 1))));
    }

    private boolean hits(Site a, Site b) {
      long hash = mix(seed + GOLDEN_GAMMA);
      for (int coordinate : new int[] {a.x(), a.y(), b.x(), b.y()}) {
        hash = mix(hash + GOLDEN_GAMMA * coordinate);
      }
      double uniform = (hash >>> 11) * 0x1.0p-53;
      return uniform < rate;
    }

    /** SplitMix64's finaliser, spelled out because a stored file must keep its chip on any Java. */
    private static long mix(long value) {
      long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
      mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
      return mixed ^ (mixed >>> 31);
    }
  }

  public DeadParts {
    qubits = Collections.unmodifiableSet(new TreeSet<>(qubits));
    couplers = Set.copyOf(couplers);
  }

  public boolean isEmpty() {
    return qubits.isEmpty() && couplers.isEmpty();
  }

  /** Whether a hexagonal chip with these dead parts can do a gate between two sites. */
  public boolean allowsGate(Site a, Site b) {
    return Lattices.isHexCoupler(a, b)
        && !qubits.contains(a)
        && !qubits.contains(b)
        && !couplers.contains(Coupler.between(a, b));
  }
}
