package lcd.codegen.hardware;

import lcd.runtime.DecoderTable;
import lcd.runtime.DecodingGraph;
import lcd.runtime.EdgeWeights;

/** Tables for the graph of a repetition code over two rounds, with heralds at bits 70 and 130. */
public final class Ladders {
  private Ladders() {}

  public static DecodingGraph graph(int rungs) {
    DecodingGraph.Builder graph = DecodingGraph.builder(131, 1);
    for (int vertex = 0; vertex < 2 * rungs; vertex++) {
      graph.addVertex(vertex);
    }
    for (int vertex = 0; vertex < 2 * rungs; vertex++) {
      if (vertex < 2) {
        graph.addEdge(vertex, DecodingGraph.BOUNDARY, 0);
      }
      graph.addEdge(vertex, vertex + 2 < 2 * rungs ? vertex + 2 : DecodingGraph.BOUNDARY);
      if (vertex % 2 == 0) {
        graph.addEdge(vertex, vertex + 1);
      }
    }
    return graph.build();
  }

  public static DecoderTable.Builder heralded(String name, int rungs) {
    return DecoderTable.builder(name, graph(rungs))
        .herald(70, new EdgeWeights(new int[] {1, 4}, new int[] {0, 0}))
        .herald(130, new EdgeWeights(new int[] {5}, new int[] {0}));
  }
}
