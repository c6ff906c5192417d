package lcd.runtime.internal.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import lcd.runtime.EdgeWeights;
import lcd.runtime.internal.arrays.IntList;
import lcd.runtime.internal.arrays.SharedRows;

/**
 * An unweighted table with one observable, laid out for {@link StarPredictor}. A star is a run of
 * <em>members</em> that join a cluster together: a vertex with its neighbours, or a connected piece
 * of a herald's pregrown edges.
 *
 * <p>A member is twice its vertex's distance from the star's <em>anchor</em> in the numbering, plus
 * 1 if the way to it from the first member flips the observable. So most stars are equal, and are
 * stored once.
 */
final class Stars {
  /** Before a star: the number of its members. */
  static final int SIZE = -1;

  /** In place of a size: the herald has no more stars. */
  static final int END = 0;

  /** The same, for a herald whose own edges hold a logical cycle. */
  static final int CYCLIC = -1;

  final int[] members;

  /** Where each vertex's star starts: itself, as the anchor, then its neighbours in order. */
  final int[] ofVertex;

  /** The most lower neighbours that a vertex has. */
  final int mostLower;

  /** For each detector, the anchor of its herald's stars, and where the first starts. */
  final int[] ofHerald;

  /** The number of the heralds' stars, and the size of the largest star. */
  final int heraldStarCount;

  final int greatestSize;

  Stars(Layout layout) {
    SharedRows shared = new SharedRows();
    ofVertex = new int[layout.boundary];
    int lower = 0;
    for (int vertex = 0; vertex < layout.boundary; vertex++) {
      IntList star = star(layout.rows, vertex);
      ofVertex[vertex] = shared.add(star) - SIZE;
      while (lower + 2 < star.size() && star.get(lower + 2) < 0) {
        lower++;
      }
    }
    mostLower = lower;
    ofHerald = new int[2 * layout.vertexOfDetector.length];
    int count = 0;
    int size = layout.rows.greatestDegree + 1;
    for (Map.Entry<Integer, EdgeWeights> herald : layout.table.heralds().entrySet()) {
      Map<Integer, IntList> incident = incidentEnds(layout, herald.getValue());
      int anchor = incident.isEmpty() ? 0 : incident.keySet().iterator().next();
      IntList pieces = pieces(layout, incident, anchor);
      ofHerald[2 * herald.getKey()] = anchor;
      ofHerald[2 * herald.getKey() + 1] = shared.add(pieces) - SIZE;
      count += pieces.size() - 1 - incident.size();
      size = Math.max(size, incident.size());
    }
    heraldStarCount = count;
    greatestSize = size;
    members = shared.toArray();
  }

  private static IntList star(LinkRows rows, int vertex) {
    int row = rows.rowOf[vertex];
    int[] neighbours = new int[rows.links[row + LinkRows.DEGREE]];
    for (int k = 0; k < neighbours.length; k++) {
      int link = rows.links[row + k];
      int flip = (link & LinkRows.FLIPS_OBSERVABLE) == 0 ? 0 : 1;
      neighbours[k] = 2 * (LinkRows.neighbour(vertex, link) - vertex) + flip;
    }
    Arrays.sort(neighbours);
    IntList star = new IntList();
    star.add(0);
    star.add(0);
    for (int neighbour : neighbours) {
      if (neighbour != star.last()) {
        star.add(neighbour);
      }
    }
    star.set(0, star.size() - 1);
    return star;
  }

  /** Returns, by vertex, the ends that a herald's predicted edges have there. */
  private static Map<Integer, IntList> incidentEnds(Layout layout, EdgeWeights edges) {
    Map<Integer, IntList> incident = new LinkedHashMap<>();
    for (int k = 0; k < edges.size(); k++) {
      int edge = edges.edge(k);
      for (int end = 2 * edge; end < 2 * edge + 2 && layout.isPredicted(edge); end++) {
        incident.computeIfAbsent(layout.endsOfEdge[end], vertex -> new IntList()).add(end);
      }
    }
    return incident;
  }

  /** Lists the connected pieces, each after its size, and then {@link #END} or {@link #CYCLIC}. */
  private static IntList pieces(Layout layout, Map<Integer, IntList> incident, int anchor) {
    IntList list = new IntList();
    Map<Integer, Integer> flips = new HashMap<>();
    boolean cycle = false;
    for (int start : incident.keySet()) {
      if (flips.putIfAbsent(start, 0) == null) {
        list.add(0);
        int first = list.size();
        list.add(2 * (start - anchor));
        for (int at = first; at < list.size(); at++) {
          for (int end : incident.get(anchor + (list.get(at) >> 1)).toArray()) {
            int flip = (list.get(at) & 1) ^ (int) layout.observablesOfEdge[end >>> 1];
            Integer known = flips.putIfAbsent(layout.endsOfEdge[end ^ 1], flip);
            if (known == null) {
              list.add(2 * (layout.endsOfEdge[end ^ 1] - anchor) + flip);
            }
            cycle |= known != null && known != flip;
          }
        }
        list.set(first + SIZE, list.size() - first);
      }
    }
    list.add(cycle ? CYCLIC : END);
    return list;
  }
}
