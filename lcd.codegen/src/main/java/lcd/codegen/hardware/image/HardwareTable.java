package lcd.codegen.hardware.image;

import com.google.common.hash.Hashing;
import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import com.google.common.primitives.Longs;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lcd.runtime.DecoderTable;
import lcd.runtime.DecodingGraph;
import lcd.runtime.EdgeWeights;
import lcd.runtime.InputException;
import lcd.runtime.internal.arrays.Bits;
import lcd.runtime.internal.plain.PlainShot;

/**
 * A decoder table as the hardware sees it: only the part that can change a prediction, with heralds
 * and signals alike as bits of a shot.
 */
public final class HardwareTable {
  /** With its status word, a result then fits a stream of 1024 bits. */
  private static final int MAX_OBSERVABLES = 992;

  /** Every vertex is built with as many ports as the busiest one needs. */
  private static final int MAX_DEGREE = 64;

  private final DecoderTable table;
  private final SortedMap<Integer, EdgeWeights> triggers = new TreeMap<>();

  private HardwareTable(DecoderTable table) {
    this.table = table;
    triggers.putAll(table.heralds());
    int bit = graph().detectorCount();
    for (EdgeWeights update : table.signals().values()) {
      triggers.put(bit++, update);
    }
    triggers.values().removeIf(update -> update.size() == 0);
  }

  /**
   * Returns the hardware's view of a table.
   *
   * @throws InputException if hardware cannot run it
   */
  public static HardwareTable of(DecoderTable table) {
    Optional<String> refusal = refusal(table);
    if (refusal.isPresent()) {
      throw new InputException("", refusal.get());
    }
    return unchecked(table);
  }

  /** Returns the same view of any table, for looking at; it leaves correlations out. */
  static HardwareTable unchecked(DecoderTable table) {
    return new HardwareTable(table.observablePart());
  }

  /** Returns why hardware cannot run a table, as a sentence that names it, or nothing if it can. */
  public static Optional<String> refusal(DecoderTable table) {
    return obstacle(table.observablePart())
        .map(reason -> "decoder '" + table.name() + "' cannot run in hardware: " + reason);
  }

  /** Returns the table, cut to its observable part. */
  public DecoderTable table() {
    return table;
  }

  public DecodingGraph graph() {
    return table.graph();
  }

  /** Returns the signals' names. The kth is bit {@code detectorCount + k} of a shot. */
  public List<String> signals() {
    return List.copyOf(table.signals().keySet());
  }

  /** Returns the triggers that change some edge, by their bit of a shot. */
  public SortedMap<Integer, EdgeWeights> triggers() {
    return Collections.unmodifiableSortedMap(triggers);
  }

  /** Returns the number of 64-bit beats in a shot. */
  public int beats() {
    return Bits.words(graph().detectorCount() + table.signals().size());
  }

  /** Returns what the plain engine makes of a shot's beats, signals and all. */
  public PlainShot plainShot(long[] beats) {
    PlainShot shot = new PlainShot(table, beats);
    triggers
        .tailMap(table.detectorCount())
        .forEach(
            (bit, update) -> {
              if (Bits.get(beats, bit)) {
                shot.trigger(update);
              }
            });
    return shot;
  }

  /** Returns the bits that its weights need, or 0 if unweighted hardware can run it. */
  public int weightBits() {
    if (table.isUnweighted()) {
      return 0;
    }
    int ones = DecoderTable.UNWEIGHTED;
    for (int edge = 0; edge < graph().edgeCount(); edge++) {
      ones |= table.weight(edge);
    }
    for (EdgeWeights update : triggers.values()) {
      ones |= IntStream.range(0, update.size()).map(update::weight).max().orElse(0);
    }
    return Integer.SIZE - Integer.numberOfLeadingZeros(ones);
  }

  /**
   * Returns a hash of all that is built into the hardware, and of nothing that a table can change.
   */
  public long fingerprint() {
    DecodingGraph graph = graph();
    ByteArrayDataOutput out = ByteStreams.newDataOutput();
    out.writeInt(beats());
    out.writeInt(graph.detectorCount());
    out.writeInt(graph.observableCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      out.writeInt(graph.detector(graph.u(edge)));
      out.writeInt(graph.v(edge) == DecodingGraph.BOUNDARY ? -1 : graph.detector(graph.v(edge)));
      out.writeInt(table.isFlipped(edge) ? 1 : 0);
      out.writeInt(graph.observables(edge).length);
      for (int observable : graph.observables(edge)) {
        out.writeInt(observable);
      }
    }
    return Longs.fromByteArray(Hashing.sha256().hashBytes(out.toByteArray()).asBytes());
  }

  private static Optional<String> obstacle(DecoderTable part) {
    DecodingGraph graph = part.graph();
    if (part.windows().isPresent()) {
      return Optional.of("it is a streaming decoder, and the hardware decodes whole blocks");
    }
    if (!part.correlations().isEmpty()) {
      return Optional.of("it is correlated, and the hardware makes one pass");
    }
    if (graph.edgeCount() == 0) {
      return Optional.of("no edge flips an observable, so there is nothing to decode");
    }
    if (graph.observableCount() > MAX_OBSERVABLES) {
      return tooMany("it has", graph.observableCount(), "observables", MAX_OBSERVABLES);
    }
    if (graph.edgeCount() > TableImage.MAX_EDGES) {
      return tooMany("it has", graph.edgeCount(), "edges", TableImage.MAX_EDGES);
    }
    Set<List<Integer>> pairs = new HashSet<>();
    int[] degrees = new int[graph.vertexCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int u = graph.u(edge);
      int v = graph.v(edge);
      if (!pairs.add(List.of(u, v))) {
        return Optional.of("it has parallel edges at D" + graph.detector(u));
      }
      degrees[u]++;
      if (v != DecodingGraph.BOUNDARY) {
        degrees[v]++;
      }
    }
    for (int vertex = 0; vertex < degrees.length; vertex++) {
      if (degrees[vertex] > MAX_DEGREE) {
        return tooMany("D" + graph.detector(vertex) + " has", degrees[vertex], "edges", MAX_DEGREE);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> tooMany(String subject, int count, String things, int limit) {
    return Optional.of(subject + " " + count + " " + things + ", and the limit is " + limit);
  }
}
