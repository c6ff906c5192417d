package lcd.sim.cosim;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import lcd.runtime.DecoderTable;
import lcd.runtime.DecodingGraph;
import lcd.runtime.testing.RandomTables;

/**
 * Tables for an irregular graph with all that the hardware must cope with: heralds between the
 * vertices, more observables than a word holds, edges flipped from the start, weights of 0, and a
 * signal.
 */
final class Tangles {
  private static final int VERTICES = 40;
  private static final int OBSERVABLES = 70;

  private Tangles() {}

  /** Returns a table with weights up to {@code heaviest}, or an unweighted one if that is 0. */
  static DecoderTable table(long graphSeed, long tableSeed, int heaviest) {
    DecodingGraph graph = graph(new Random(graphSeed));
    Random random = new Random(tableSeed);
    DecoderTable.Builder table = DecoderTable.builder("tangle", graph).flip(0).flip(7);
    for (int edge = 0; edge < graph.edgeCount() && heaviest > 0; edge++) {
      table.weight(edge, random.nextInt(heaviest + 1));
    }
    for (int vertex = 0; vertex < VERTICES; vertex++) {
      table.herald(2 * vertex + 1, RandomTables.update(random, graph.edgeCount(), heaviest));
    }
    return table.signal("burst", RandomTables.update(random, graph.edgeCount(), heaviest)).build();
  }

  private static DecodingGraph graph(Random random) {
    DecodingGraph.Builder graph = DecodingGraph.builder(2 * VERTICES, OBSERVABLES);
    for (int vertex = 0; vertex < VERTICES; vertex++) {
      graph.addVertex(2 * vertex);
    }
    Set<List<Integer>> joined = new HashSet<>();
    for (int k = 0; k < 3 * VERTICES; k++) {
      int u = k % VERTICES;
      int far = u + 1 + random.nextInt(4);
      int v = far < VERTICES && random.nextInt(20) > 0 ? far : DecodingGraph.BOUNDARY;
      if (joined.add(List.of(u, v))) {
        int flips = random.nextInt(4) == 0 ? 2 : 0;
        graph.addEdge(u, v, random.ints(0, OBSERVABLES).distinct().limit(flips).toArray());
      }
    }
    return graph.build();
  }
}
