package lcd.codegen.hardware;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import lcd.codegen.hardware.image.HardwareTable;
import lcd.model.array.PeArray;
import lcd.model.pipeline.Compilation;
import lcd.model.table.DecoderSpec;
import lcd.runtime.DecoderTable;
import lcd.runtime.DecodingGraph;
import lcd.runtime.InputException;

/** One hardware decoder: its first table, its PE array, and the sizes that follow from them. */
public final class HardwareDesign {
  /** The number of edges in an {@code lcd_edge_bank}. */
  public static final int BANK_EDGES = 64;

  /** In place of an edge, on a port that has none. */
  static final int NO_EDGE = -1;

  private static final int MIN_TABLE_WORDS = 1024;

  private final HardwareTable table;
  private final PeArray array;
  private final int weightBits;
  private final int tableWords;
  private final List<List<Integer>> ports = new ArrayList<>();

  private HardwareDesign(HardwareTable table, HardwareOptions options) {
    this.table = table;
    DecodingGraph graph = table.graph();
    array = PeArray.of(graph, options.verticesPerPe());
    weightBits = options.weightBits();
    tableWords = 1 << bitsToCount(Math.max(options.tableWords(), MIN_TABLE_WORDS));

    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      ports.add(new ArrayList<>(List.of(NO_EDGE)));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.v(edge) == DecodingGraph.BOUNDARY) {
        ports.get(graph.u(edge)).set(0, edge);
      } else {
        ports.get(graph.u(edge)).add(edge);
        ports.get(graph.v(edge)).add(edge);
      }
    }
  }

  /**
   * Designs the hardware for a table's observable part.
   *
   * @throws InputException if hardware cannot run the table
   */
  public static HardwareDesign of(DecoderTable table, HardwareOptions options) {
    HardwareTable part = HardwareTable.of(table);
    return new HardwareDesign(part, options.withRoomFor(part));
  }

  /**
   * Designs the hardware that a decoder asks for.
   *
   * @throws InputException if hardware cannot run the decoder
   */
  public static HardwareDesign of(Compilation compilation, DecoderSpec decoder) {
    return of(compilation.table(decoder), HardwareOptions.of(compilation, decoder));
  }

  /** Returns why hardware cannot run a decoder, as a sentence that names it, or nothing. */
  public static Optional<String> refusal(Compilation compilation, DecoderSpec decoder) {
    return HardwareTable.refusal(compilation.table(decoder));
  }

  public HardwareTable table() {
    return table;
  }

  public PeArray array() {
    return array;
  }

  public boolean isWeighted() {
    return weightBits > 0;
  }

  /** Returns the size of the table RAM, unless a parameter of the top module overrides it. */
  public int tableWords() {
    return tableWords;
  }

  /** Returns the number of bits that a vertex's place in its PE takes in an address. */
  public int placeBits() {
    return bitsToCount(array.verticesPerPe());
  }

  /** Returns a vertex's edges by port. Port 0 is the boundary's, and may be empty. */
  List<Integer> ports(int vertex) {
    return List.copyOf(ports.get(vertex));
  }

  /** Returns the name by which the PEs around a vertex know it. */
  public int address(int vertex) {
    return array.pes().get(array.peOf(vertex)).slot() << placeBits() | array.placeOf(vertex);
  }

  /** Returns the values of the generated package. */
  Sizes sizes() {
    DecodingGraph graph = table.graph();
    BitSet priorFlips = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (table.table().isFlipped(edge)) {
        for (int observable : graph.observables(edge)) {
          priorFlips.flip(observable);
        }
      }
    }
    // Even unweighted hardware must count a radius up to the usual weight of 2.
    int bits = Math.max(2, weightBits);
    return new Sizes(
        table.fingerprint(),
        graph.edgeCount(),
        bitsToCount(Math.max(graph.edgeCount(), 2 * BANK_EDGES)),
        ports.stream().mapToInt(List::size).max().orElseThrow(),
        graph.observableCount(),
        Sizes.hex(priorFlips),
        array.verticesPerPe(),
        placeBits(),
        bitsToCount(array.pes().size() + 1),
        array.partCount(),
        array.slotCount(),
        bitsToCount(array.slotCount()),
        isWeighted(),
        bits,
        isWeighted() ? bits : 1,
        isWeighted() ? (1 << bits) - 1 : DecoderTable.UNWEIGHTED,
        table.beats(),
        bitsToCount(table.beats()),
        Integer.SIZE * (1 + (graph.observableCount() + Integer.SIZE - 1) / Integer.SIZE),
        tableWords);
  }

  /** Returns the width of a signal that tells so many things apart, which is at least 1. */
  private static int bitsToCount(int things) {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(things - 1));
  }
}
