package lcd.runtime.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import lcd.runtime.DecoderTable;
import lcd.runtime.DecodingGraph;
import lcd.runtime.EdgeWeights;
import lcd.runtime.internal.arrays.Bits;
import lcd.runtime.internal.arrays.IntList;
import lcd.runtime.internal.arrays.IntRows;
import lcd.runtime.internal.table.Components;
import lcd.runtime.internal.table.Passes;

/**
 * A table as flat arrays, which all its decoders share and none changes.
 *
 * <p>The boundary is one more vertex, after the last. Each end of an edge has a <em>slot</em> in
 * its vertex's run of {@link #links}; the boundary, which never grows, has none.
 */
public final class Layout {
  /** A link holds its weight in 8 bits, then two flags, then a neighbour in 22 bits. */
  static final int WEIGHT_MASK = 0xff;

  /** In a decoder's own links: this shot has changed the weight. */
  static final int CHANGED_BIT = 1 << 8;

  static final int FLIPS_OBSERVABLE = 1 << 9;
  static final int NEIGHBOUR_SHIFT = 10;

  final DecoderTable table;
  final int boundary;

  /** A vertex's slots run from its entry to the next vertex's, the lightest first. */
  final int[] firstSlot;

  final int greatestDegree;

  final int[] links;
  final int[] edgeOfSlot;

  /** Two slots an edge, the lower vertex's first. An edge to the boundary has its one twice. */
  final int[] slotsOfEdge;

  /** Two vertices an edge. */
  final int[] endsOfEdge;

  /** The first 64 observables of each edge. */
  final long[] observablesOfEdge;

  final IntRows allObservablesOfEdge;
  final int[] vertexOfDetector;

  /** By detector and by edge: pairs of an edge and the weight that it takes. */
  final IntRows heraldUpdates;

  final IntRows correlatedUpdates;

  /** The heralds' updates without the edges that no prediction depends on. */
  final IntRows predictingUpdates;

  /** The detectors that trigger something. */
  final long[] heralds;

  /** The detectors of a correlated decoder's first pass; null for other decoders. */
  final long[] informing;

  /** The detectors that a prediction needs: the observable's, and any that can fail to decode. */
  final long[] predicted;

  final long[] allVertices;
  final int[] alwaysGrown;

  /** The edges that are flipped from the start, and the detectors that they flip. */
  final int[] flippedEdges;

  final long[] flippedDetectors;

  /** No vertex lies past so many words, and no herald before this one. */
  final int vertexWords;

  final int firstHeraldWord;

  /** Null unless the table suits the {@link StarPredictor}. */
  final Stars stars;

  public Layout(DecoderTable table) {
    this.table = table;
    DecodingGraph graph = table.graph();
    int edges = graph.edgeCount();
    boundary = graph.vertexCount();

    endsOfEdge = new int[2 * edges];
    firstSlot = new int[boundary + 2];
    for (int edge = 0; edge < edges; edge++) {
      endsOfEdge[2 * edge] = graph.u(edge);
      endsOfEdge[2 * edge + 1] = graph.v(edge) < 0 ? boundary : graph.v(edge);
      firstSlot[graph.u(edge) + 1]++;
      if (graph.v(edge) >= 0) {
        firstSlot[graph.v(edge) + 1]++;
      }
    }
    greatestDegree = Arrays.stream(firstSlot).max().orElseThrow();
    for (int vertex = 0; vertex <= boundary; vertex++) {
      firstSlot[vertex + 1] += firstSlot[vertex];
    }

    links = new int[firstSlot[boundary]];
    edgeOfSlot = new int[links.length];
    slotsOfEdge = new int[2 * edges];
    observablesOfEdge = new long[edges];
    flippedDetectors = new long[Bits.words(graph.detectorCount())];
    IntRows.Builder observables = new IntRows.Builder();
    IntList grown = new IntList();
    IntList flipped = new IntList();
    long[] byWeight = new long[edges];
    for (int edge = 0; edge < edges; edge++) {
      observables.addRow(graph.observables(edge));
      byWeight[edge] = (long) table.weight(edge) << 32 | edge;
      if (table.weight(edge) == 0) {
        grown.add(edge);
      }
      if (table.isFlipped(edge)) {
        flipped.add(edge);
      }
    }
    Arrays.sort(byWeight);
    int[] free = firstSlot.clone();
    for (long entry : byWeight) {
      addEdge((int) entry, free);
    }
    allObservablesOfEdge = observables.build();
    alwaysGrown = grown.toArray();
    flippedEdges = flipped.toArray();

    vertexOfDetector = new int[graph.detectorCount()];
    allVertices = new long[flippedDetectors.length];
    for (int vertex = 0; vertex < boundary; vertex++) {
      vertexOfDetector[graph.detector(vertex)] = vertex;
      Bits.set(allVertices, graph.detector(vertex));
    }
    heralds = new long[flippedDetectors.length];
    table.heralds().keySet().forEach(detector -> Bits.set(heralds, detector));
    firstHeraldWord = table.heralds().isEmpty() ? heralds.length : table.heralds().firstKey() >>> 6;
    heraldUpdates = rows(table.heralds(), graph.detectorCount(), edge -> true);
    correlatedUpdates =
        rows(table.correlations(), table.correlations().isEmpty() ? 0 : edges, edge -> true);

    Passes passes = Passes.of(table);
    BitSet needed = new Components(graph).holding(edge -> graph.v(edge) < 0);
    needed.flip(0, boundary);
    needed.or(passes.observed());
    predicted = detectors(needed);
    informing = passes.informing().isEmpty() ? null : detectors(passes.informing());
    predictingUpdates =
        rows(
            table.heralds(),
            graph.detectorCount(),
            edge -> isPredicted(edge) || passes.informing().get(graph.u(edge)));
    vertexWords = boundary == 0 ? 0 : Bits.words(graph.detector(boundary - 1) + 1);
    boolean simple = graph.observableCount() == 1 && flippedEdges.length == 0 && informing == null;
    stars = simple && table.isUnweighted() ? new Stars(this) : null;
  }

  boolean isPredicted(int edge) {
    return Bits.get(predicted, table.graph().detector(endsOfEdge[2 * edge]));
  }

  private void addEdge(int edge, int[] free) {
    DecodingGraph graph = table.graph();
    for (int observable : graph.observables(edge)) {
      observablesOfEdge[edge] |= observable < Long.SIZE ? 1L << observable : 0;
    }
    int fields = table.weight(edge) | (observablesOfEdge[edge] == 0 ? 0 : FLIPS_OBSERVABLE);
    for (int end = 2 * edge; end < 2 * edge + 2; end++) {
      int vertex = endsOfEdge[end];
      if (vertex == boundary) {
        slotsOfEdge[end] = slotsOfEdge[end - 1];
        continue;
      }
      int slot = free[vertex]++;
      slotsOfEdge[end] = slot;
      edgeOfSlot[slot] = edge;
      links[slot] = endsOfEdge[end ^ 1] << NEIGHBOUR_SHIFT | fields;
      if (table.isFlipped(edge)) {
        Bits.flip(flippedDetectors, graph.detector(vertex));
      }
    }
  }

  private long[] detectors(BitSet vertices) {
    long[] detectors = new long[allVertices.length];
    vertices.stream().forEach(vertex -> Bits.set(detectors, table.graph().detector(vertex)));
    return detectors;
  }

  private static IntRows rows(
      SortedMap<Integer, EdgeWeights> updates, int count, IntPredicate kept) {
    IntRows.Builder rows = new IntRows.Builder();
    for (int key = 0; key < count; key++) {
      EdgeWeights update = updates.getOrDefault(key, EdgeWeights.NONE);
      for (int k = 0; k < update.size(); k++) {
        if (kept.test(update.edge(k))) {
          rows.add(update.edge(k));
          rows.add(update.weight(k));
        }
      }
      rows.endRow();
    }
    return rows.build();
  }
}
