package lcd.runtime.internal.table;

import java.nio.charset.StandardCharsets;
import lcd.runtime.DecoderTable;
import lcd.runtime.DecodingGraph;
import lcd.runtime.EdgeWeights;
import lcd.runtime.Windows;

/** Reads the body of a {@code .lcdt} file. Any fault is an {@link IllegalArgumentException}. */
final class TableBodyReader {
  private final byte[] body;
  private int position;

  private TableBodyReader(byte[] body) {
    this.body = body;
  }

  static DecoderTable read(byte[] body) {
    TableBodyReader reader = new TableBodyReader(body);
    DecoderTable table = reader.table();
    if (reader.position < body.length) {
      throw new IllegalArgumentException("its body goes on after the last section");
    }
    return table;
  }

  private DecoderTable table() {
    String name = text();
    DecodingGraph graph = graph();
    DecoderTable.Builder table = DecoderTable.builder(name, graph);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int entry = number();
      table.weight(edge, entry >>> 1);
      if ((entry & 1) != 0) {
        table.flip(edge);
      }
    }
    for (int left = count(); left > 0; left--) {
      table.herald(number(), update());
    }
    for (int left = count(); left > 0; left--) {
      table.signal(text(), update());
    }
    for (int left = count(); left > 0; left--) {
      table.correlate(number(), update());
    }
    int[] roundSizes = numbers();
    if (roundSizes.length > 0) {
      table.windows(
          new Windows(
              number(),
              number(),
              new Windows.Cycle(number(), number(), number()),
              roundSizes,
              numbers(),
              numbers()));
    }
    return table.build();
  }

  private DecodingGraph graph() {
    DecodingGraph.Builder graph = DecodingGraph.builder(number(), number());
    int detector = 0;
    for (int left = count(); left > 0; left--) {
      detector += number();
      graph.addVertex(detector);
    }
    int u = 0;
    for (int left = count(); left > 0; left--) {
      u += signed();
      int span = number();
      graph.addEdge(u, span == 0 ? DecodingGraph.BOUNDARY : u + span, numbers());
    }
    return graph.build();
  }

  private EdgeWeights update() {
    int[] edges = new int[count()];
    int[] weights = new int[edges.length];
    for (int k = 0; k < edges.length; k++) {
      edges[k] = signed() + (k == 0 ? 0 : edges[k - 1]);
      weights[k] = number();
    }
    return new EdgeWeights(edges, weights);
  }

  private int[] numbers() {
    int[] numbers = new int[count()];
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = number();
    }
    return numbers;
  }

  private String text() {
    int length = count();
    position += length;
    return new String(body, position - length, length, StandardCharsets.UTF_8);
  }

  /** Reads the length of a list, whose entries take a byte or more each. */
  private int count() {
    int count = number();
    if (count > body.length - position) {
      throw new IllegalArgumentException("a list of " + count + " entries runs past its end");
    }
    return count;
  }

  private int signed() {
    int value = number();
    return (value >>> 1) ^ -(value & 1);
  }

  private int number() {
    long value = 0;
    for (int shift = 0; shift < 35 && position < body.length; shift += 7) {
      byte next = body[position++];
      value |= (long) (next & 0x7f) << shift;
      if (next >= 0 && value <= Integer.MAX_VALUE) {
        return (int) value;
      }
    }
    throw new IllegalArgumentException("a number is too large, or runs past its end");
  }
}
