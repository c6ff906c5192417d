package lcd.runtime.internal.engine;

import java.util.BitSet;
import lcd.runtime.DecoderTable;
import lcd.runtime.DecodingGraph;
import lcd.runtime.internal.arrays.Bits;
import lcd.runtime.internal.arrays.IntList;
import lcd.runtime.internal.arrays.IntRows;
import lcd.runtime.internal.table.Components;
import lcd.runtime.internal.table.Passes;

/**
 * A table as flat arrays, which all its decoders share and none changes.
 *
 * <p>It numbers the vertices anew: first those that a prediction needs, so that they lie close
 * together in memory, then the others, and last the boundary. Edges keep their numbers.
 */
public final class Layout {
  final DecoderTable table;
  final int boundary;
  final int[] vertexOfDetector;
  final int[] detectorOfVertex;

  /** Two vertices an edge, the lower first. */
  final int[] endsOfEdge;

  /** The first 64 observables of each edge. */
  final long[] observablesOfEdge;

  final IntRows allObservablesOfEdge;
  final LinkRows rows;

  /** By detector: what the heralds do to the edges that a prediction needs, and to the others. */
  final Triggers predictedHeralds;

  final Triggers otherHeralds;

  /** By edge. */
  final Triggers correlations;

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

  private final int predictedCount;

  public Layout(DecoderTable table) {
    this.table = table;
    DecodingGraph graph = table.graph();
    boundary = graph.vertexCount();
    vertexWords = boundary == 0 ? 0 : Bits.words(graph.detector(boundary - 1) + 1);

    Passes passes = Passes.of(table);
    BitSet all = new BitSet();
    all.set(0, boundary);
    BitSet needed = new Components(graph).holding(edge -> graph.v(edge) < 0);
    needed.xor(all);
    needed.or(passes.observed());
    allVertices = detectors(all);
    predicted = detectors(needed);
    informing = passes.informing().isEmpty() ? null : detectors(passes.informing());

    predictedCount = needed.cardinality();
    vertexOfDetector = new int[graph.detectorCount()];
    detectorOfVertex = new int[boundary];
    for (int given = 0, early = 0, late = predictedCount; given < boundary; given++) {
      int vertex = needed.get(given) ? early++ : late++;
      vertexOfDetector[graph.detector(given)] = vertex;
      detectorOfVertex[vertex] = graph.detector(given);
    }

    endsOfEdge = new int[2 * graph.edgeCount()];
    observablesOfEdge = new long[graph.edgeCount()];
    flippedDetectors = new long[allVertices.length];
    IntRows.Builder observables = new IntRows.Builder();
    IntList grown = new IntList();
    IntList flipped = new IntList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      addEdge(edge);
      observables.addRow(graph.observables(edge));
      if (table.weight(edge) == 0) {
        grown.add(edge);
      }
      if (table.isFlipped(edge)) {
        flipped.add(edge);
      }
    }
    allObservablesOfEdge = observables.build();
    alwaysGrown = grown.toArray();
    flippedEdges = flipped.toArray();
    rows = new LinkRows(table, endsOfEdge, observablesOfEdge);

    heralds = new long[allVertices.length];
    for (int detector : table.heralds().keySet()) {
      Bits.set(heralds, detector);
    }
    firstHeraldWord = table.heralds().isEmpty() ? heralds.length : table.heralds().firstKey() >>> 6;
    predictedHeralds = new Triggers(this, table.heralds(), this::isPredicted);
    otherHeralds = new Triggers(this, table.heralds(), edge -> !isPredicted(edge));
    correlations = new Triggers(this, table.correlations(), edge -> true);

    boolean simple = graph.observableCount() == 1 && flippedEdges.length == 0 && informing == null;
    stars = simple && table.isUnweighted() ? new Stars(this) : null;
  }

  /** Returns the number here of a vertex of the table's graph, or of its boundary. */
  int vertex(int given) {
    return given < 0 ? boundary : vertexOfDetector[table.graph().detector(given)];
  }

  boolean isPredicted(int edge) {
    return endsOfEdge[2 * edge] < predictedCount;
  }

  private void addEdge(int edge) {
    DecodingGraph graph = table.graph();
    endsOfEdge[2 * edge] = vertex(graph.u(edge));
    endsOfEdge[2 * edge + 1] = vertex(graph.v(edge));
    for (int observable : graph.observables(edge)) {
      observablesOfEdge[edge] |= observable < Long.SIZE ? 1L << observable : 0;
    }
    for (int end = 2 * edge; end < 2 * edge + 2 && table.isFlipped(edge); end++) {
      if (endsOfEdge[end] != boundary) {
        Bits.flip(flippedDetectors, detectorOfVertex[endsOfEdge[end]]);
      }
    }
  }

  private long[] detectors(BitSet given) {
    long[] detectors = new long[Bits.words(table.graph().detectorCount())];
    for (int vertex = given.nextSetBit(0); vertex >= 0; vertex = given.nextSetBit(vertex + 1)) {
      Bits.set(detectors, table.graph().detector(vertex));
    }
    return detectors;
  }
}
