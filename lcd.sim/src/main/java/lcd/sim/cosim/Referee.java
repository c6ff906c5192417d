package lcd.sim.cosim;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lcd.codegen.hardware.HardwareDesign;
import lcd.codegen.hardware.image.ResultStatus;
import lcd.model.array.PeArray;
import lcd.runtime.DecodingGraph;
import lcd.runtime.UndecodableShotException;
import lcd.runtime.internal.arrays.Bits;
import lcd.runtime.internal.plain.Match;
import lcd.runtime.internal.plain.Outcome;
import lcd.runtime.internal.plain.PlainShot;

/** Reads clusters and a correction out of the probes' lines, and holds them to the plain engine. */
final class Referee {
  /** A parity push, as the monitor of a PE sees it. */
  private record Push(int pe, int sender, int parent) {}

  private static final int BOUNDARY_CLUSTER = -1;

  private final PeArray array;
  private final DecodingGraph graph;
  private final Map<Push, Integer> crossedEdges = new HashMap<>();
  private final BitSet flipped = new BitSet();

  Referee(HardwareDesign design) {
    array = design.array();
    graph = array.graph();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int u = graph.u(edge);
      int v = graph.v(edge) == DecodingGraph.BOUNDARY ? u : graph.v(edge);
      crossedEdges.put(new Push(array.peOf(u), design.address(u), design.address(v)), edge);
      crossedEdges.put(new Push(array.peOf(v), design.address(v), design.address(u)), edge);
      flipped.set(edge, design.table().table().isFlipped(edge));
    }
  }

  /** Returns how the hardware's answer differs from Java's, or nothing if they match. */
  Optional<String> mismatch(PlainShot shot, BitSet off, Answer answer) {
    off.stream().forEach(shot::switchOff);
    try {
      if (answer.status() != ResultStatus.OK || answer.mask()) {
        shot.decode();
        return Optional.of("Java decodes it, but the hardware's status is " + answer.status());
      }
      return mismatch(shot, off, answer.probes(), answer.prediction());
    } catch (UndecodableShotException undecodable) {
      return answer.status() == ResultStatus.UNDECODABLE
          ? Optional.empty()
          : Optional.of("it is undecodable, but the hardware's status is " + answer.status());
    }
  }

  private Optional<String> mismatch(PlainShot shot, BitSet off, List<String> probes, BitSet flips) {
    // A vertex outside every cluster is named by itself, and labels come after those names.
    int[] clusters = IntStream.range(0, graph.vertexCount()).toArray();
    BitSet correction = (BitSet) flipped.clone();
    BitSet pregrown = new BitSet();
    for (String line : probes) {
      int[] numbers = Arrays.stream(line.split(" ")).skip(1).mapToInt(Integer::parseInt).toArray();
      if (line.startsWith("push")) {
        Integer edge = crossedEdges.get(new Push(numbers[0] - 1, numbers[1], numbers[2]));
        if (edge == null) {
          return Optional.of("parity moved where there is no edge: " + line);
        }
        correction.flip(edge);
      } else if (line.startsWith("label")) {
        int vertex = array.pes().get(numbers[0] - 1).vertices().get(numbers[1]);
        clusters[vertex] = numbers[2] == 0 ? BOUNDARY_CLUSTER : clusters.length + numbers[2];
      } else {
        pregrown.set(numbers[0]);
      }
    }
    joinUnvisited(clusters, pregrown, off);
    long[] prediction = Arrays.copyOf(flips.toLongArray(), Bits.words(graph.observableCount()));
    return Match.mismatch(shot, new Outcome(clusters, correction.stream().toArray(), prediction));
  }

  /**
   * The hardware never visits pregrown edges that no defect reaches, so those clusters are read off
   * its edge banks. An edge with a labelled end is left out: there the labels must be right alone.
   */
  private void joinUnvisited(int[] clusters, BitSet pregrown, BitSet off) {
    BitSet skipped = (BitSet) off.clone();
    IntStream.range(0, clusters.length).filter(v -> clusters[v] != v).forEach(skipped::set);
    int[] edges =
        pregrown.stream()
            .filter(edge -> edge < graph.edgeCount() && !skipped.get(graph.u(edge)))
            .filter(edge -> graph.v(edge) == DecodingGraph.BOUNDARY || !skipped.get(graph.v(edge)))
            .toArray();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int edge : edges) {
        int u = graph.u(edge);
        int v = graph.v(edge);
        int other = v == DecodingGraph.BOUNDARY ? BOUNDARY_CLUSTER : clusters[v];
        changed |= clusters[u] != other;
        clusters[u] = Math.min(clusters[u], other);
        if (v != DecodingGraph.BOUNDARY) {
          clusters[v] = clusters[u];
        }
      }
    }
  }
}
