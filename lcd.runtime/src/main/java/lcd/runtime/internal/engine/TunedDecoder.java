package lcd.runtime.internal.engine;

import java.util.Arrays;
import java.util.Objects;
import lcd.runtime.Decoder;
import lcd.runtime.DecoderTable;
import lcd.runtime.EdgeWeights;
import lcd.runtime.UndecodableShotException;
import lcd.runtime.internal.arrays.Bits;
import lcd.runtime.internal.arrays.IntList;
import lcd.runtime.internal.arrays.IntRows;
import lcd.runtime.internal.plain.Outcome;

/**
 * The decoder that users get. It reads a shot a word at a time, applies its triggers and runs the
 * passes. It allocates nothing per shot, and past the reading works only on touched vertices.
 */
public final class TunedDecoder implements Decoder {
  private final Layout layout;
  private final Links links;
  private final Forest forest;
  private final Growth growth;
  private final StarPredictor fast;
  private final CycleResolver resolver;

  private final long[] syndrome;
  private final int[] fired;
  private final int[] correction;

  public TunedDecoder(Layout layout) {
    this.layout = layout;
    links = new Links(layout);
    forest = new Forest(layout, links);
    growth = new Growth(layout, links, forest);
    fast = layout.stars == null ? null : new StarPredictor(layout);
    resolver = new CycleResolver(layout, links, forest);
    syndrome = new long[layout.vertexWords];
    fired = new int[layout.vertexOfDetector.length + Bits.LIST_SLACK];
    correction = new int[Math.max(layout.boundary, layout.observablesOfEdge.length) + 1];
  }

  @Override
  public DecoderTable table() {
    return layout.table;
  }

  @Override
  public long decode(long[] shot) {
    if (layout.table.observableCount() > Long.SIZE) {
      throw new IllegalStateException("more than 64 observables need decode(shot, prediction)");
    }
    if (fast != null && links.isPristine()) {
      Bits.requireWords(shot, layout.vertexOfDetector.length);
      int prediction = fast.predict(shot);
      if (prediction != StarPredictor.GAVE_UP) {
        return prediction;
      }
    }
    try {
      run(shot, false);
      long prediction = forest.prediction;
      if (forest.onLogicalCycle >= 0) {
        prediction = 0;
        for (int k = peel() - 1; k >= 0; k--) {
          prediction ^= layout.observablesOfEdge[correction[k]];
        }
      }
      for (int edge : layout.flippedEdges) {
        prediction ^= layout.observablesOfEdge[edge];
      }
      return prediction;
    } finally {
      forget();
    }
  }

  @Override
  public void decode(long[] shot, long[] prediction) {
    if (Bits.words(layout.table.observableCount()) == 1) {
      prediction[0] = decode(shot);
      return;
    }
    try {
      run(shot, false);
      predict(peel(), prediction);
    } finally {
      forget();
    }
  }

  @Override
  public int[] decodeToEdges(long[] shot, long[] prediction) {
    IntList edges = new IntList();
    correct(shot, edges);
    int[] sorted = edges.toArray();
    Arrays.sort(sorted);
    Arrays.fill(prediction, 0, Bits.words(layout.table.observableCount()), 0);
    for (int edge : sorted) {
      flipObservables(edge, prediction);
    }
    return sorted;
  }

  /** Fills {@code edges} with the correction of the whole graph, in any order. */
  public void correct(long[] shot, IntList edges) {
    try {
      run(shot, true);
      listCorrection(peel(), edges);
    } finally {
      forget();
    }
  }

  /** Decodes the whole graph and returns all that {@code Match} compares. */
  public Outcome inspect(long[] shot) {
    try {
      run(shot, true);
      IntList edges = new IntList();
      int count = peel();
      listCorrection(count, edges);
      int[] clusters = new int[layout.boundary];
      for (int given = 0; given < clusters.length; given++) {
        int root = forest.root[layout.vertex(given)];
        clusters[given] = root == layout.boundary ? -1 : root;
      }
      long[] prediction = new long[Bits.words(layout.table.observableCount())];
      predict(count, prediction);
      return new Outcome(clusters, edges.toArray(), prediction);
    } finally {
      forget();
    }
  }

  @Override
  public void setWeight(int edge, int weight) {
    Objects.checkIndex(edge, layout.observablesOfEdge.length);
    links.trigger(edge, Objects.checkIndex(weight, DecoderTable.MAX_WEIGHT + 1));
  }

  @Override
  public void raise(String signal) {
    EdgeWeights update = signal(layout.table, signal);
    for (int k = 0; k < update.size(); k++) {
      links.trigger(update.edge(k), update.weight(k));
    }
  }

  @Override
  public void setEnabled(int vertex, boolean enabled) {
    links.setEnabled(layout.vertex(Objects.checkIndex(vertex, layout.boundary)), enabled);
  }

  /** Returns what a signal does, or throws {@link IllegalArgumentException} if there is none. */
  public static EdgeWeights signal(DecoderTable table, String signal) {
    EdgeWeights update = table.signals().get(signal);
    if (update == null) {
      throw new IllegalArgumentException(
          "no signal is named '" + signal + "'; the table has " + table.signals().keySet());
    }
    return update;
  }

  private void run(long[] shot, boolean wholeGraph) {
    Bits.requireWords(shot, layout.vertexOfDetector.length);
    applyHeralds(shot, wholeGraph || layout.informing != null);
    if (layout.informing != null) {
      cluster(shot, layout.informing);
      int count = peel();
      forest.clear();
      applyCorrelations(count);
    }
    cluster(shot, wholeGraph ? layout.allVertices : layout.predicted);
  }

  private void applyHeralds(long[] shot, boolean wholeGraph) {
    int count =
        Bits.list(shot, layout.heralds, layout.firstHeraldWord, layout.heralds.length, fired);
    for (int k = 0; k < count; k++) {
      links.trigger(layout.predictedHeralds, fired[k]);
      if (wholeGraph) {
        links.trigger(layout.otherHeralds, fired[k]);
      }
    }
  }

  private void applyCorrelations(int correctionSize) {
    // A trigger explains its own edges, so they are no sign of a Y error.
    int causes = 0;
    for (int k = 0; k < correctionSize; k++) {
      correction[causes] = correction[k];
      causes += links.isChanged(correction[k]) ? 0 : 1;
    }

    for (int k = 0; k < causes; k++) {
      links.trigger(layout.correlations, correction[k]);
    }
  }

  private void cluster(long[] shot, long[] detectors) {
    long[] flipped = layout.flippedDetectors;
    long[] enabled = links.enabledDetectors;
    for (int word = 0; word < layout.vertexWords; word++) {
      syndrome[word] = (shot[word] ^ flipped[word]) & enabled[word];
    }
    int count = Bits.list(syndrome, detectors, 0, layout.vertexWords, fired);
    for (int k = 0; k < count; k++) {
      forest.addDefect(layout.vertexOfDetector[fired[k]]);
    }
    links.pregrow(forest);
    if (!growth.run()) {
      throw new UndecodableShotException(layout.detectorOfVertex[forest.unpairedDefect()]);
    }
  }

  /** Fills {@link #correction} and returns its length. */
  private int peel() {
    int length = forest.peel(correction);
    return forest.onLogicalCycle < 0
        ? length
        : resolver.resolve(forest.onLogicalCycle, correction, length);
  }

  /** Lists the peeled edges, and the edges flipped from the start that peeling did not take out. */
  private void listCorrection(int count, IntList edges) {
    edges.clear();
    if (layout.flippedEdges.length > 0) {
      Arrays.sort(correction, 0, count);
    }
    for (int edge : layout.flippedEdges) {
      if (Arrays.binarySearch(correction, 0, count, edge) < 0) {
        edges.add(edge);
      }
    }
    for (int k = 0; k < count; k++) {
      if (!layout.table.isFlipped(correction[k])) {
        edges.add(correction[k]);
      }
    }
  }

  private void predict(int correctionSize, long[] prediction) {
    Arrays.fill(prediction, 0, Bits.words(layout.table.observableCount()), 0);
    for (int k = 0; k < correctionSize; k++) {
      flipObservables(correction[k], prediction);
    }
    for (int edge : layout.flippedEdges) {
      flipObservables(edge, prediction);
    }
  }

  /** Flips an edge's observables in a prediction. */
  public void flipObservables(int edge, long[] prediction) {
    IntRows observables = layout.allObservablesOfEdge;
    for (int at = observables.start(edge); at < observables.end(edge); at++) {
      Bits.flip(prediction, observables.at(at));
    }
  }

  private void forget() {
    forest.clear();
    links.restore();
  }
}
