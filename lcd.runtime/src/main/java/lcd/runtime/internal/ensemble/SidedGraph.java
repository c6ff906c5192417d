package lcd.runtime.internal.ensemble;

import java.util.Arrays;
import java.util.stream.IntStream;
import lcd.runtime.internal.arrays.IntSet;
import lcd.runtime.internal.graph.Adjacency;
import lcd.runtime.internal.graph.FlatGraph;
import lcd.runtime.internal.graph.Link;
import lcd.runtime.internal.graph.LinkRows;
import lcd.runtime.internal.matching.Matcher;
import lcd.runtime.internal.matching.Metric;

/**
 * The graph on which members match, with weights that may be negative. It can force an observable:
 * the edges to the side of the boundary that flips it then lead to a vertex of their own, and that
 * vertex is made a defect or not.
 */
final class SidedGraph implements Adjacency {
  private final FlatGraph graph;
  private final Evidence evidence;
  private final int side;
  private final int boundary;
  private final int[] links;
  private final int[] rowOf;
  private final int[] edgeOfSlot;

  /** By end of an edge. A boundary edge's far end is in the side's row, or else in a spare slot. */
  private final int[] slotOfEnd;

  /** The edges to the boundary that flip some observable. */
  private final int[] sideEdges;

  /** An edge of negative weight starts in the correction, and it costs to take it out. */
  private final IntSet negative;

  private final Matcher matcher;
  private final IntSet defects;
  private final int[] defectList;

  /** The bit of a signature that is forced, or 0. */
  private long forcedBit;

  /** Whether every link leads where it would with all vertices switched on. */
  private boolean allLed;

  SidedGraph(FlatGraph graph, Evidence evidence) {
    this.graph = graph;
    this.evidence = evidence;
    side = graph.boundary;
    boundary = side + 1;
    negative = new IntSet(graph.edgeCount);
    sideEdges =
        IntStream.range(0, graph.edgeCount)
            .filter(edge -> graph.higherEnd(edge) == side && graph.cuts.signatures[edge] != 0)
            .toArray();
    LinkRows rows = graph.rows;
    // Slot 0 is the spare one, and each row has its length before it.
    links = new int[1 + rows.edges.length + sideEdges.length + boundary + 1];
    edgeOfSlot = new int[links.length];
    rowOf = new int[boundary + 1];
    slotOfEnd = new int[2 * graph.edgeCount];
    int free = 1;
    for (int vertex = 0; vertex < side; vertex++) {
      free = addRow(vertex, rows.edges, rows.firstEdge[vertex], rows.firstEdge[vertex + 1], free);
    }
    free = addRow(side, sideEdges, 0, sideEdges.length, free);
    addRow(boundary, sideEdges, 0, 0, free);
    matcher = new Matcher(this, Metric.WEIGHTS);
    defects = new IntSet(boundary + 1);
    defectList = new int[boundary];
  }

  @Override
  public int[] links() {
    return links;
  }

  @Override
  public int[] rowStarts() {
    return rowOf;
  }

  @Override
  public int edge(int vertex, int slot) {
    return edgeOfSlot[slot];
  }

  /** Starts a shot, and switches links off and on as the decoder's vertices are. */
  void start() {
    negative.clear();
    if (!allLed || !evidence.isAllEnabled()) {
      for (int edge = 0; edge < graph.edgeCount; edge++) {
        lead(edge);
      }
      allLed = evidence.isAllEnabled();
    }
  }

  void setWeight(int edge, int weight) {
    int size = Math.min(Math.abs(weight), Link.MAX_WEIGHT);
    links[slotOfEnd[2 * edge]] = Link.withWeight(links[slotOfEnd[2 * edge]], size);
    links[slotOfEnd[2 * edge + 1]] = Link.withWeight(links[slotOfEnd[2 * edge + 1]], size);
    if ((weight < 0) != negative.contains(edge)) {
      negative.toggle(edge);
    }
  }

  /** Finds the lightest correction, and returns false if there is none. */
  boolean match(IntSet correction) {
    force(0);
    defects.copy(evidence.defects);
    return solve(correction);
  }

  /**
   * Finds the lightest correction that differs from another in one bit of its signature, as far as
   * that bit is decided at the boundary. Returns false if there is none.
   */
  boolean matchAgainst(IntSet other, long bit, IntSet correction) {
    force(bit);
    defects.copy(evidence.defects);
    defects.toggle(side);
    for (int k = 0; k < other.size(); k++) {
      if (farEnd(other.get(k)) == side) {
        defects.toggle(side);
      }
    }
    return solve(correction);
  }

  private boolean solve(IntSet correction) {
    correction.clear();
    for (int k = 0; k < negative.size(); k++) {
      int edge = negative.get(k);
      if (evidence.isSwitchedOn(edge)) {
        correction.add(edge);
        defects.toggle(graph.lowerEnd(edge));
        defects.toggle(farEnd(edge));
      }
    }
    // In ascending order, so that ties do not depend on how the set came about.
    int count = 0;
    for (int k = 0; k < defects.size(); k++) {
      if (defects.get(k) != boundary) {
        defectList[count++] = defects.get(k);
      }
    }
    Arrays.sort(defectList, 0, count);
    return matcher.match(defectList, count, correction);
  }

  private void force(long bit) {
    if (bit != forcedBit) {
      forcedBit = bit;
      for (int edge : sideEdges) {
        lead(edge);
      }
    }
  }

  private int farEnd(int edge) {
    int end = graph.higherEnd(edge);
    return end == side && (graph.cuts.signatures[edge] & forcedBit) == 0 ? boundary : end;
  }

  private void lead(int edge) {
    int near = graph.lowerEnd(edge);
    int far = farEnd(edge);
    boolean on = evidence.isSwitchedOn(edge);
    int nearSlot = slotOfEnd[2 * edge];
    int farSlot = slotOfEnd[2 * edge + 1];
    links[nearSlot] = Link.ledTo(near, links[nearSlot], on ? far : near);
    links[farSlot] = Link.ledTo(far, links[farSlot], on && far != boundary ? near : far);
  }

  /** Lays a row of edges out from a free slot on, and returns the next free one. */
  private int addRow(int vertex, int[] edges, int from, int to, int free) {
    links[free] = to - from;
    rowOf[vertex] = free + 1;
    for (int at = from; at < to; at++) {
      int slot = rowOf[vertex] + at - from;
      edgeOfSlot[slot] = edges[at];
      slotOfEnd[2 * edges[at] + (graph.lowerEnd(edges[at]) == vertex ? 0 : 1)] = slot;
    }
    return rowOf[vertex] + to - from;
  }
}
