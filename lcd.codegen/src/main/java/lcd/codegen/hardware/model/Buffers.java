package lcd.codegen.hardware.model;

import java.util.Arrays;
import java.util.BitSet;
import lcd.codegen.hardware.image.EdgeNumbers;
import lcd.codegen.hardware.image.HardwareTable;
import lcd.codegen.hardware.rounds.LayerKinds;
import lcd.codegen.hardware.rounds.WindowGraph;
import lcd.runtime.DecoderTable;
import lcd.runtime.DecodingGraph;
import lcd.runtime.EdgeWeights;

/** What {@code lcd_buffer} and the edge banks hold: each layer's kind, defects and weights. */
final class Buffers implements ArrayModel.Input {
  /** The kind of an empty layer. */
  static final int EMPTY = -1;

  private final LayerKinds kinds;
  private final WindowGraph window;
  private final EdgeNumbers numbers;
  private final boolean streaming;
  private final int newest;
  private final int slots;

  /** For each bit of each kind of round: its vertex when the round is the newest, or -1. */
  private final int[] vertices;

  /** For each edge of the array, its index in the weights. */
  private final int[] cells;

  private final int[] layerKinds;
  private final int[] weights;
  private final boolean[] adapted;
  private final boolean[] off;
  private BitSet defects = new BitSet();
  private int[][] baseWeights;
  private EdgeWeights[] triggers;

  Buffers(HardwareTable table, WindowGraph window) {
    this.window = window;
    kinds = table.kinds();
    numbers = table.numbers();
    streaming = table.isStreaming();
    newest = window.layers() - 1;
    slots = kinds.slotCount();
    vertices = new int[Long.SIZE * kinds.totalBeats()];
    Arrays.fill(vertices, -1);
    table.inputs().forEach((bit, position) -> vertices[bit] = newest * kinds.width() + position);
    DecodingGraph graph = window.graph();
    cells = new int[graph.edgeCount()];
    Arrays.setAll(cells, edge -> window.layerOfEdge(edge) * slots + window.slotOf(edge));
    layerKinds = new int[window.layers()];
    weights = new int[(window.layers() + numbers.ahead()) * slots];
    adapted = new boolean[weights.length];
    off = new boolean[graph.vertexCount()];
    use(table);
  }

  /** Takes weights and triggers from another table for the same hardware, from the next layer. */
  void use(HardwareTable table) {
    baseWeights = new int[kinds.count()][slots];
    Arrays.stream(baseWeights).forEach(row -> Arrays.fill(row, DecoderTable.UNWEIGHTED));
    EdgeWeights listed = table.baseWeights();
    for (int k = 0; k < listed.size(); k++) {
      int number = listed.edge(k);
      baseWeights[numbers.layerOf(number)][numbers.slotOf(number)] = listed.weight(k);
    }
    triggers = new EdgeWeights[vertices.length];
    table.triggers().forEach((bit, update) -> triggers[bit] = update);
  }

  /** Switches off the vertices whose bits are set in a shot's beats, and the others on. */
  void mask(long[] beats) {
    BitSet bits = BitSet.valueOf(beats);
    for (int bit = 0; bit < vertices.length; bit++) {
      if (vertices[bit] >= 0) {
        off[vertices[bit]] = bits.get(bit);
      }
    }
  }

  /** Moves every layer down, and makes the newest one of a kind. */
  void advance(int kind, boolean first) {
    System.arraycopy(layerKinds, 1, layerKinds, 0, newest);
    layerKinds[newest] = kind;
    for (int back = 1; kind == kinds.last() && kinds.isEnding(kind - back); back++) {
      layerKinds[newest - back] = kind - back;
    }
    int width = kinds.width();
    defects = first ? new BitSet() : defects.get(width, Math.max(width, defects.length()));
    System.arraycopy(weights, slots, weights, 0, weights.length - slots);
    System.arraycopy(adapted, slots, adapted, 0, adapted.length - slots);
    Arrays.fill(adapted, first ? 0 : adapted.length - slots, adapted.length, false);
    if (kind != EMPTY && first) {
      System.arraycopy(baseWeights[kind], 0, weights, newest * slots, slots);
    } else if (kind != EMPTY) {
      for (int slot = 0; slot < slots; slot++) {
        if (!adapted[newest * slots + slot]) {
          weights[newest * slots + slot] = baseWeights[kind][slot];
        }
      }
    }
  }

  /** Takes the newest round's defects, and applies its triggers. */
  void write(int kind, long[] beats) {
    for (int beat = 0; beat < kinds.beats(kind); beat++) {
      for (long left = beats[beat]; left != 0; left &= left - 1) {
        int bit = Long.SIZE * (kinds.firstBeat(kind) + beat) + Long.numberOfTrailingZeros(left);
        if (vertices[bit] >= 0) {
          defects.set(vertices[bit]);
        } else if (triggers[bit] != null) {
          apply(triggers[bit]);
        }
      }
    }
  }

  /** Returns the window's defects. Some may be switched off. */
  BitSet defects() {
    return defects.get(0, window.layers() * kinds.width());
  }

  @Override
  public int weight(int edge) {
    return weights[cells[edge]];
  }

  @Override
  public boolean isPresent(int edge) {
    if (!streaming) {
      return true;
    }
    int kind = layerKinds[window.layerOfEdge(edge)];
    return kind != EMPTY && kinds.hasSlot(kind, window.slotOf(edge));
  }

  @Override
  public boolean isOff(int vertex) {
    // In a stream, a vertex that its layer lacks has no edge that is present.
    return off[vertex];
  }

  private void apply(EdgeWeights update) {
    for (int k = 0; k < update.size(); k++) {
      int layer = newest - numbers.back() + numbers.layerOf(update.edge(k));
      int cell = layer * slots + numbers.slotOf(update.edge(k));
      weights[cell] = adapted[cell] ? Math.min(weights[cell], update.weight(k)) : update.weight(k);
      adapted[cell] = true;
    }
  }
}
