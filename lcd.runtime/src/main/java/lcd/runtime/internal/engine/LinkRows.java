package lcd.runtime.internal.engine;

import java.util.Arrays;
import lcd.runtime.DecoderTable;
import lcd.runtime.internal.arrays.IntList;
import lcd.runtime.internal.arrays.SharedRows;

/**
 * Each vertex's edges as a row of <em>links</em>, the lightest first. The boundary, which never
 * grows, has none.
 *
 * <p>A link names its neighbour relative to its own vertex. A code repeats in time and space, so
 * most rows are then equal and are stored once, and they stay in the cache at any distance.
 */
final class LinkRows {
  /** A link holds its weight in 8 bits, then two flags, then the way to a neighbour in 22 bits. */
  static final int WEIGHT_MASK = 0xff;

  /** Clear once a trigger has set the weight. It lies above the weight, so the least link wins. */
  static final int UNCHANGED = 1 << 8;

  static final int FLIPS_OBSERVABLE = 1 << 9;
  static final int NEIGHBOUR_SHIFT = 10;

  /** So many ints stand before a row's first link. */
  static final int HEADER = 2;

  /** Before a row: the number of its links. */
  static final int DEGREE = -1;

  /** Before a row: how far back the row with its base weights lies. */
  static final int TO_BASE = -2;

  final int[] links;

  /** Where each vertex's first link is. */
  final int[] rowOf;

  /** For each end of an edge, its place in its vertex's row. */
  final int[] placeOfEnd;

  /** The edges of all rows in order, a vertex's from its entry in {@link #firstEdge} on. */
  final int[] edges;

  final int[] firstEdge;
  final int greatestDegree;

  /** The least base weight of any edge. */
  final int lightest;

  /** {@code ends} has two vertices an edge, and {@code observables} a word. */
  LinkRows(DecoderTable table, int[] ends, long[] observables) {
    int boundary = table.graph().vertexCount();
    firstEdge = new int[boundary + 2];
    for (int vertex : ends) {
      firstEdge[vertex + 1] += vertex == boundary ? 0 : 1;
    }
    greatestDegree = Arrays.stream(firstEdge).max().orElseThrow();
    for (int vertex = 0; vertex <= boundary; vertex++) {
      firstEdge[vertex + 1] += firstEdge[vertex];
    }

    long[] byWeight = new long[observables.length];
    for (int edge = 0; edge < byWeight.length; edge++) {
      byWeight[edge] = (long) table.weight(edge) << 32 | edge;
    }
    Arrays.sort(byWeight);
    lightest = byWeight.length == 0 ? 0 : (int) (byWeight[0] >> 32);
    edges = new int[firstEdge[boundary]];
    placeOfEnd = new int[ends.length];
    int[] filled = new int[boundary];
    for (long entry : byWeight) {
      int edge = (int) entry;
      for (int end = 2 * edge; end < 2 * edge + 2 && ends[end] != boundary; end++) {
        placeOfEnd[end] = filled[ends[end]]++;
        edges[firstEdge[ends[end]] + placeOfEnd[end]] = edge;
      }
    }

    rowOf = new int[boundary + 1];
    SharedRows rows = new SharedRows();
    IntList row = new IntList();
    for (int vertex = 0; vertex <= boundary; vertex++) {
      row.clear();
      row.add(0);
      row.add(firstEdge[vertex + 1] - firstEdge[vertex]);
      for (int at = firstEdge[vertex]; at < firstEdge[vertex + 1]; at++) {
        int edge = edges[at];
        int flips = observables[edge] == 0 ? 0 : FLIPS_OBSERVABLE;
        int neighbour = ends[2 * edge] ^ ends[2 * edge + 1] ^ vertex;
        row.add(way(vertex, neighbour) | flips | UNCHANGED | table.weight(edge));
      }
      rowOf[vertex] = rows.add(row) + HEADER;
    }
    links = rows.toArray();
  }

  /** Returns the bits of a link that lead from one vertex to another. They wrap around. */
  static int way(int vertex, int neighbour) {
    return (neighbour - vertex) << NEIGHBOUR_SHIFT;
  }

  static int neighbour(int vertex, int link) {
    return (link + (vertex << NEIGHBOUR_SHIFT)) >>> NEIGHBOUR_SHIFT;
  }
}
