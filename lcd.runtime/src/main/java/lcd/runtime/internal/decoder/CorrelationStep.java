package lcd.runtime.internal.decoder;

import lcd.runtime.internal.cluster.Clustering;
import lcd.runtime.internal.graph.ShotWeights;
import lcd.runtime.internal.graph.TriggerPatterns;

/** Makes a first pass, and lets each edge of its correction fire that edge's trigger. */
final class CorrelationStep implements Reweighting {
  private final long[] informingDetectors;
  private final TriggerPatterns correlations;
  private final ShotWeights weights;
  private final Clustering clustering;

  CorrelationStep(
      long[] informingDetectors,
      TriggerPatterns correlations,
      ShotWeights weights,
      Clustering clustering) {
    this.informingDetectors = informingDetectors;
    this.correlations = correlations;
    this.weights = weights;
    this.clustering = clustering;
  }

  @Override
  public void apply(long[] shot, boolean wholeGraph) {
    clustering.grow(shot, informingDetectors);
    int size = clustering.correct();
    int[] edges = clustering.correction();
    // A trigger explains its own edges, so they are no sign of a Y error.
    int causes = 0;
    for (int k = 0; k < size; k++) {
      edges[causes] = edges[k];
      causes += weights.isChanged(edges[k]) ? 0 : 1;
    }
    for (int k = 0; k < causes; k++) {
      weights.trigger(correlations, edges[k]);
    }
  }
}
