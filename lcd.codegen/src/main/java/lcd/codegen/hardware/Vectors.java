package lcd.codegen.hardware;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import lcd.codegen.hardware.image.HardwareTable;
import lcd.runtime.DecodingGraph;
import lcd.runtime.EdgeWeights;
import lcd.runtime.internal.arrays.Bits;
import lcd.runtime.internal.plain.Match;
import lcd.runtime.internal.plain.PlainShot;

/** Makes the testbench's vectors from the table alone: a few errors and triggers in each shot. */
final class Vectors {
  private static final int SHOTS = 24;
  private static final int MAX_TRIES = 10 * SHOTS;
  private static final int MAX_ERRORS = 4;

  private final HardwareTable table;
  private final DecodingGraph graph;
  private final List<Integer> triggers;
  private final Random random = new Random(1);

  private Vectors(HardwareTable table) {
    this.table = table;
    graph = table.graph();
    triggers = List.copyOf(table.triggers().keySet());
  }

  /** Returns a line for each shot: its beats, then its prediction, as 64-bit hexadecimal words. */
  static String of(HardwareTable table) {
    Vectors vectors = new Vectors(table);
    StringBuilder text = new StringBuilder();
    int kept = 0;
    for (int tries = 0; tries < MAX_TRIES && kept < SHOTS; tries++) {
      long[] beats = vectors.shot(tries % MAX_ERRORS);
      PlainShot shot = table.plainShot(beats);
      // With a logical cycle in a cluster, more than one prediction is right.
      if (!Match.holdsLogicalCycle(shot)) {
        text.append(
            LongStream.concat(Arrays.stream(beats), Arrays.stream(shot.decode().prediction()))
                .mapToObj(HexFormat.of()::toHexDigits)
                .collect(Collectors.joining(" ", "", "\n")));
        kept++;
      }
    }
    return text.toString();
  }

  private long[] shot(int errors) {
    long[] beats = new long[table.beats()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (table.table().isFlipped(edge)) {
        flip(beats, edge);
      }
    }
    for (int k = 0; k < errors; k++) {
      flip(beats, random.nextInt(graph.edgeCount()));
    }
    // Left to chance, a large graph's vectors would all predict no flip.
    if (random.nextBoolean()) {
      int edge = random.nextInt(graph.edgeCount());
      for (int k = 0; k < graph.edgeCount() && graph.observables(edge).length == 0; k++) {
        edge = (edge + 1) % graph.edgeCount();
      }
      flip(beats, edge);
    }
    if (!triggers.isEmpty() && random.nextBoolean()) {
      int bit = triggers.get(random.nextInt(triggers.size()));
      Bits.set(beats, bit);
      EdgeWeights update = table.triggers().get(bit);
      for (int k = 0; k < update.size(); k++) {
        if (random.nextBoolean()) {
          flip(beats, update.edge(k));
        }
      }
    }
    return beats;
  }

  private void flip(long[] beats, int edge) {
    Bits.flip(beats, graph.detector(graph.u(edge)));
    if (graph.v(edge) != DecodingGraph.BOUNDARY) {
      Bits.flip(beats, graph.detector(graph.v(edge)));
    }
  }
}
