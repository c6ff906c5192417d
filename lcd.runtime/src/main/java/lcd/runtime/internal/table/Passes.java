package lcd.runtime.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lcd.runtime.DecoderTable;
import lcd.runtime.DecodingGraph;
import lcd.runtime.EdgeWeights;

/** Which vertices each pass of a decoder covers. */
public final class Passes {
  /** The observable's basis, then the other, then the observable's again. */
  private static final int MOST = Integer.getInteger("passes", 3);

  private Passes() {}

  /**
   * Returns the vertices of each pass, in order. The last pass covers the observable's graph, and
   * each pass before it the parts whose corrections reweight the next one's.
   */
  public static List<BitSet> of(DecoderTable table) {
    DecodingGraph graph = table.graph();
    Components components = new Components(graph);
    List<BitSet> passes = new ArrayList<>(List.of(components.observed()));
    while (passes.size() < MOST && !table.correlations().isEmpty()) {
      BitSet next = passes.get(0);
      BitSet informing =
          components.holding(
              edge -> {
                EdgeWeights update = table.correlations().getOrDefault(edge, EdgeWeights.NONE);
                for (int k = 0; k < update.size(); k++) {
                  if (next.get(graph.u(update.edge(k)))) {
                    return true;
                  }
                }
                return false;
              });
      if (informing.isEmpty()) {
        break;
      }
      passes.add(0, informing);
    }
    return passes;
  }
}
