package lcd.runtime.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lcd.runtime.DecoderTable;
import lcd.runtime.internal.graph.FlatGraph;
import lcd.runtime.internal.graph.ShotWeights;
import lcd.runtime.internal.matching.Metric;
import lcd.runtime.testing.RandomTables;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GapSearchTest {
  private static final int OBSERVABLES = 2;

  @Property(tries = 150, seed = "14")
  void theGapIsTheLightestLogicalCycleOfWhatTheClustersLeave(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DecoderTable table = RandomTables.table(random, 1 + random.nextInt(255), OBSERVABLES);
    int[] weights = IntStream.range(0, table.graph().edgeCount()).map(table::weight).toArray();
    FlatGraph graph = new FlatGraph(table.graph(), weights, new BitSet(), Map.of());
    ShotWeights shotWeights = new ShotWeights(graph);
    Clustering clusters = new Clustering(graph, shotWeights, Metric.WEIGHTS);
    GapSearch search = new GapSearch(graph, shotWeights, clusters);
    for (int round = 0; round < 3; round++) {
      clusters.grow(RandomTables.shot(random, table), graph.predictedDetectors);
      int[] left = new int[weights.length];
      Arrays.setAll(
          left,
          edge -> {
            int grown =
                clusters.radius(graph.lowerEnd(edge)) + clusters.radius(graph.higherEnd(edge));
            return Math.max(0, weights[edge] - grown);
          });
      int expected =
          IntStream.rangeClosed(0, graph.boundary)
              .map(start -> lightestCycleThrough(start, graph, left))
              .min()
              .orElseThrow();

      assertThat(search.gap()).isEqualTo(expected);
      int limit = random.nextInt(2 + 2 * Math.min(expected, 1000));
      assertThat(search.doubtfulWithin(limit) != 0).isEqualTo(expected <= limit);
    }
  }

  /** Bellman-Ford on pairs of a vertex and the observables flipped so far. */
  private static int lightestCycleThrough(int start, FlatGraph graph, int[] weights) {
    int[][] distance = new int[graph.boundary + 1][1 << OBSERVABLES];
    Arrays.stream(distance).forEach(row -> Arrays.fill(row, GapSearch.NONE));
    distance[start][0] = 0;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int end = 0; end < graph.endsOfEdge.length; end++) {
        for (int flips = 0; flips < 1 << OBSERVABLES; flips++) {
          int through = distance[graph.endsOfEdge[end]][flips] + weights[end / 2];
          int[] far = distance[graph.endsOfEdge[end ^ 1]];
          int farFlips = flips ^ (int) graph.signatures[end / 2];
          changed |= through < far[farFlips];
          far[farFlips] = Math.min(far[farFlips], through);
        }
      }
    }
    return Arrays.stream(distance[start]).skip(1).min().orElseThrow();
  }
}
