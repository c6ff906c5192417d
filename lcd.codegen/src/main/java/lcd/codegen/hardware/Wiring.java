package lcd.codegen.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import lcd.model.array.Pe;
import lcd.model.array.PeArray;
import lcd.runtime.DecodingGraph;

/** Works out what each port of each module of the array is connected to. */
final class Wiring {
  private final HardwareDesign design;
  private final Sizes sizes;
  private final PeArray array;
  private final DecodingGraph graph;

  private Wiring(HardwareDesign design, Sizes sizes) {
    this.design = design;
    this.sizes = sizes;
    array = design.array();
    graph = array.graph();
  }

  static Noc of(HardwareDesign design, Sizes sizes) {
    return new Wiring(design, sizes).noc();
  }

  private Noc noc() {
    int banks = (graph.edgeCount() + HardwareDesign.BANK_EDGES - 1) / HardwareDesign.BANK_EDGES;
    List<String> unused = new ArrayList<>(List.of("data_i", "beats_i", "shot_i"));
    unused.add("bank" + (banks - 1));
    List<List<Integer>> parts = new ArrayList<>();
    for (int part = 0; part < array.partCount(); part++) {
      parts.add(new ArrayList<>(Collections.nCopies(array.slotCount(), 0)));
    }
    List<Noc.PeWiring> pes = new ArrayList<>();
    for (Pe pe : array.pes()) {
      int number = pes.size() + 1;
      pes.add(pe(pe, number));
      parts.get(pe.part()).set(array.slotCount() - 1 - pe.slot(), number);
      if (pe.vertices().size() < array.verticesPerPe()) {
        unused.add("sent" + number);
      }
    }
    for (int part = 0; part < array.partCount(); part++) {
      if (parts.get(part).contains(0)) {
        unused.add("turn" + part);
      }
    }
    return new Noc(pes, parts, banks, unused);
  }

  private Noc.PeWiring pe(Pe pe, int number) {
    List<Noc.VertexWiring> vertices = new ArrayList<>();
    List<Noc.Crossing> crossings = new ArrayList<>();
    for (int vertex : pe.vertices()) {
      vertices.add(0, wire(vertex));
      for (int edge : design.ports(vertex)) {
        if (edge != HardwareDesign.NO_EDGE && graph.observables(edge).length > 0) {
          BitSet observables = new BitSet();
          Arrays.stream(graph.observables(edge)).forEach(observables::set);
          int parent = design.address(across(vertex, edge));
          crossings.add(new Noc.Crossing(array.placeOf(vertex), parent, Sizes.hex(observables)));
        }
      }
    }
    while (vertices.size() < array.verticesPerPe()) {
      vertices.add(0, new Noc.VertexWiring("empty", "1'b0", noPorts("1'b0"), noPorts("NoEdge")));
    }
    List<Integer> sources =
        Stream.concat(Stream.of(number), pe.links().stream().map(link -> link + 1)).toList();
    return new Noc.PeWiring(number, pe.part(), pe.slot(), sources, vertices, crossings);
  }

  private Noc.VertexWiring wire(int vertex) {
    List<String> heard = noPorts("1'b0");
    List<String> codes = noPorts("NoEdge");
    int position = sizes.ports();
    for (int edge : design.ports(vertex)) {
      position--;
      if (edge != HardwareDesign.NO_EDGE) {
        int other = across(vertex, edge);
        heard.set(position, "sent" + (array.peOf(other) + 1) + "[" + array.placeOf(other) + "]");
        int lowest = edge % HardwareDesign.BANK_EDGES * sizes.codeBits();
        String range = sizes.weighted() ? lowest + "+:" + sizes.codeBits() : "" + lowest;
        codes.set(position, "bank" + edge / HardwareDesign.BANK_EDGES + "[" + range + "]");
      }
    }
    return new Noc.VertexWiring("D" + graph.detector(vertex), bit(vertex), heard, codes);
  }

  /**
   * An edge that is flipped from the start turns its ends' bits of a shot over, but not a mask's.
   */
  private String bit(int vertex) {
    boolean inverted = false;
    for (int edge : design.ports(vertex)) {
      inverted ^= edge != HardwareDesign.NO_EDGE && design.table().table().isFlipped(edge);
    }
    int detector = graph.detector(vertex);
    String data = "data_i[" + detector % Long.SIZE + "]";
    return "beats_i["
        + detector / Long.SIZE
        + "] & "
        + (inverted ? "(shot_i ^ " + data + ")" : data);
  }

  /** Returns an edge's other end. On an edge to the boundary a vertex stands in for it. */
  private int across(int vertex, int edge) {
    boolean toHigher = graph.u(edge) == vertex && graph.v(edge) != DecodingGraph.BOUNDARY;
    return toHigher ? graph.v(edge) : graph.u(edge);
  }

  private List<String> noPorts(String idle) {
    return new ArrayList<>(Collections.nCopies(sizes.ports(), idle));
  }
}
