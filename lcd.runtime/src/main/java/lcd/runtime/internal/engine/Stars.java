package lcd.runtime.internal.engine;

import static lcd.runtime.internal.engine.Layout.NEIGHBOUR_SHIFT;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import lcd.runtime.EdgeWeights;
import lcd.runtime.internal.arrays.IntList;

/**
 * An unweighted table with one observable, laid out for {@link StarPredictor}. A star is a run of
 * vertices that join a cluster together: a vertex with its neighbours, or a connected piece of a
 * herald's pregrown edges.
 */
final class Stars {
  /** Star {@code s} runs from entry {@code s} to the next. The first are the vertices' own. */
  final int[] first;

  /** Twice a vertex, plus 1 if the way to it from its star's first member flips the observable. */
  final int[] members;

  /** A vertex's star lists itself, then its lower neighbours up to here, then the higher ones. */
  final int[] lowerEnd;

  /** A herald's stars run from its detector's entry to the next. */
  final int[] firstOfHerald;

  /** The heralds whose own edges hold a logical cycle. */
  final boolean[] cyclic;

  Stars(Layout layout) {
    IntList starts = new IntList();
    IntList list = new IntList();
    lowerEnd = new int[layout.boundary];
    for (int vertex = 0; vertex < layout.boundary; vertex++) {
      starts.add(list.size());
      list.add(2 * vertex);
      int[] neighbours =
          Arrays.stream(layout.links, layout.firstSlot[vertex], layout.firstSlot[vertex + 1])
              .map(link -> link >>> (NEIGHBOUR_SHIFT - 1))
              .sorted()
              .distinct()
              .toArray();
      lowerEnd[vertex] = list.size();
      for (int neighbour : neighbours) {
        list.add(neighbour);
        lowerEnd[vertex] += neighbour < 2 * vertex ? 1 : 0;
      }
    }
    firstOfHerald = new int[layout.vertexOfDetector.length + 1];
    cyclic = new boolean[firstOfHerald.length];
    for (int detector = 0; detector < layout.vertexOfDetector.length; detector++) {
      firstOfHerald[detector] = starts.size();
      EdgeWeights edges = layout.table.heralds().getOrDefault(detector, EdgeWeights.NONE);
      cyclic[detector] = edges.size() > 0 && addPieces(layout, edges, starts, list);
    }
    firstOfHerald[layout.vertexOfDetector.length] = starts.size();
    starts.add(list.size());
    first = starts.toArray();
    members = list.toArray();
  }

  /** Adds the connected pieces of a herald's predicted edges; returns whether one has a cycle. */
  private static boolean addPieces(Layout layout, EdgeWeights edges, IntList starts, IntList list) {
    Map<Integer, IntList> incident = new LinkedHashMap<>();
    for (int k = 0; k < edges.size(); k++) {
      for (int end = 2 * edges.edge(k);
          end < 2 * edges.edge(k) + 2 && layout.isPredicted(edges.edge(k));
          end++) {
        incident.computeIfAbsent(layout.endsOfEdge[end], vertex -> new IntList()).add(end);
      }
    }
    Map<Integer, Integer> flips = new HashMap<>();
    boolean cycle = false;
    for (int start : incident.keySet()) {
      if (flips.putIfAbsent(start, 0) == null) {
        starts.add(list.size());
        list.add(2 * start);
        for (int at = list.size() - 1; at < list.size(); at++) {
          for (int end : incident.get(list.get(at) >>> 1).toArray()) {
            int flip = (list.get(at) & 1) ^ (int) layout.observablesOfEdge[end >>> 1];
            Integer known = flips.putIfAbsent(layout.endsOfEdge[end ^ 1], flip);
            if (known == null) {
              list.add(2 * layout.endsOfEdge[end ^ 1] + flip);
            }
            cycle |= known != null && known != flip;
          }
        }
      }
    }
    return cycle;
  }
}
