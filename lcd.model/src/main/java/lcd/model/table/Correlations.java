package lcd.model.table;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import lcd.model.errors.Chance;
import lcd.model.errors.ErrorModel;
import lcd.model.graph.ErrorGraph;
import lcd.runtime.DecoderTable;
import lcd.runtime.internal.arrays.IntRows;
import lcd.runtime.internal.table.Components;

/** An edge that flipped makes the other parts of its mechanisms likelier: mostly a Y error's. */
final class Correlations {

  private Correlations() {}

  static void addTo(
      DecoderTable.Builder table, ErrorGraph graph, double[] priors, WeightScale scale) {
    together(graph)
        .forEach(
            (cause, joint) -> {
              WeightUpdate update = new WeightUpdate();
              joint.forEach(
                  (edge, chance) -> {
                    double implied = Math.min(0.5, chance / priors[cause]);
                    int weight = scale.weight(Chance.either(priors[edge], implied));
                    if (weight < scale.weight(priors[edge])) {
                      update.offer(edge, weight);
                    }
                  });
              if (!update.isEmpty() && priors[cause] < 0.5) {
                table.correlate(cause, update.toEdgeWeights());
              }
            });
  }

  /** Returns, for two edges in different parts of the graph, the chance of an error with both. */
  private static Map<Integer, SortedMap<Integer, Double>> together(ErrorGraph graph) {
    ErrorModel model = graph.model();
    IntRows parts = model.parts();
    Components components = new Components(graph.graph());
    Map<Integer, SortedMap<Integer, Double>> joint = new TreeMap<>();
    for (int mechanism = 0; mechanism < model.mechanismCount(); mechanism++) {
      int[] edges = Arrays.stream(parts.row(mechanism)).map(graph::edgeOf).toArray();
      // A part that is no edge is a herald, whose own rule says more.
      if (Arrays.stream(edges).anyMatch(edge -> edge < 0)) {
        continue;
      }
      for (int cause : edges) {
        for (int edge : edges) {
          if (graph.isObservedEdge(edge)
              && components.of(graph.graph().u(cause)) != components.of(graph.graph().u(edge))) {
            joint
                .computeIfAbsent(cause, absent -> new TreeMap<>())
                .merge(edge, model.probability(mechanism), Chance::either);
          }
        }
      }
    }
    return joint;
  }
}
