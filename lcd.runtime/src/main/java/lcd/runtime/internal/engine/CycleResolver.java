package lcd.runtime.internal.engine;

import static lcd.runtime.internal.engine.LinkRows.NEIGHBOUR_SHIFT;
import static lcd.runtime.internal.engine.LinkRows.WEIGHT_MASK;

import java.util.Arrays;

/**
 * Chooses the correction inside a cluster that holds a logical cycle, where any spanning tree would
 * be a guess: it pairs the cluster's defects along light paths. Such clusters are rare below
 * threshold. One that is too large to pair quickly keeps its tree's correction.
 */
final class CycleResolver {
  /** One less than a power of two, for the ring queue. */
  private static final int MAX_VERTICES = 2047;

  private static final int MAX_ARCS = 12 * MAX_VERTICES;
  private static final int BOUNDARY = 1;

  /**
   * With more defects than this, a search ends after {@link #NEARBY} vertices, to bound the time.
   */
  private static final int MANY_DEFECTS = 64;

  private static final int NEARBY = 64;

  /** Longer than any path, and short enough to add up for every defect. */
  private static final int FAR = 1 << 20;

  private final Layout layout;
  private final Links links;
  private final Forest forest;
  private final Pairing pairing;

  /** The cluster's vertices are numbered from 1, the boundary first, and others are 0. */
  private final short[] number;

  private final int[] vertices = new int[MAX_VERTICES + 1];
  private int size;

  /** The links inside the cluster, each a vertex's number above a weight, and their edges. */
  private final int[] firstArc = new int[MAX_VERTICES + 2];

  private final int[] arcs = new int[MAX_ARCS + 1];
  private final int[] edgeOfArc = new int[MAX_ARCS + 1];

  private final int[] defects;
  private int defectCount;

  private final int[] distance = new int[MAX_VERTICES + 1];

  /** For each defect and vertex, the last arc of the lightest path. */
  private final short[][] lastArc;

  private final int[] queue = new int[MAX_VERTICES + 1];
  private final boolean[] queued = new boolean[MAX_VERTICES + 1];

  CycleResolver(Layout layout, Links links, Forest forest) {
    this.layout = layout;
    this.links = links;
    this.forest = forest;
    number = new short[layout.boundary + 1];
    defects = new int[Math.min(Pairing.MAX_DEFECTS, layout.boundary)];
    pairing = new Pairing(defects.length);
    lastArc = new short[defects.length][Math.min(MAX_VERTICES, layout.boundary + 1) + 1];
  }

  /** Replaces the part of a correction around a vertex on the cycle; returns the new length. */
  int resolve(int vertex, int[] correction, int length) {
    int count = length;
    if (gatherVertices(vertex) && gatherDefects() && pair()) {
      count = 0;
      for (int k = 0; k < length; k++) {
        correction[count] = correction[k];
        count += number[layout.endsOfEdge[2 * correction[k]]] == 0 ? 1 : 0;
      }
      count = addPaths(correction, count);
    }
    for (int k = 1; k <= size; k++) {
      number[vertices[k]] = 0;
    }
    return count;
  }

  /** Numbers what the cluster reaches from a vertex, short of going through the boundary. */
  private boolean gatherVertices(int start) {
    int cluster = forest.root[start];
    size = 0;
    add(layout.boundary);
    add(start);
    int arcCount = 0;
    for (int k = BOUNDARY + 1; k <= size; k++) {
      int first = links.rowOf[vertices[k]];
      for (int slot = first; slot < first + links.bySlot[first + LinkRows.DEGREE]; slot++) {
        int link = links.bySlot[slot];
        int neighbour = LinkRows.neighbour(vertices[k], link);
        if (forest.root[neighbour] == cluster) {
          if (size == MAX_VERTICES || arcCount == MAX_ARCS) {
            return false;
          }
          if (number[neighbour] == 0) {
            add(neighbour);
          }
          arcs[arcCount] = number[neighbour] << NEIGHBOUR_SHIFT | (link & WEIGHT_MASK);
          edgeOfArc[arcCount++] = links.edge(vertices[k], slot);
        }
      }
      firstArc[k + 1] = arcCount;
    }
    return true;
  }

  private void add(int vertex) {
    vertices[++size] = vertex;
    number[vertex] = (short) size;
  }

  private boolean gatherDefects() {
    defectCount = 0;
    for (int k = 0; k < forest.defectCount; k++) {
      if (number[forest.defects[k]] != 0) {
        if (defectCount == defects.length) {
          return false;
        }
        defects[defectCount++] = number[forest.defects[k]];
      }
    }
    return true;
  }

  /** Returns false if the pairing needs a path that no search has found. */
  private boolean pair() {
    for (int defect = 0; defect < defectCount; defect++) {
      search(defect);
      for (int other = 0; other < defectCount; other++) {
        pairing.distance[defect][other] = distance[end(defect, other)];
      }
    }
    pairing.solve(defectCount);
    for (int defect = 0; defect < defectCount; defect++) {
      if (pairing.distance[defect][pairing.partner[defect]] == FAR) {
        return false;
      }
    }
    return true;
  }

  /** Bellman-Ford with a ring queue, which beats a heap on so few vertices. */
  private void search(int defect) {
    Arrays.fill(distance, 1, size + 1, FAR);
    distance[defects[defect]] = 0;
    queue[0] = defects[defect];
    int budget = defectCount > MANY_DEFECTS ? NEARBY : Integer.MAX_VALUE;
    for (int head = 0, tail = 1; head != tail; head = (head + 1) & MAX_VERTICES) {
      int from = queue[head];
      queued[from] = false;
      int end = budget-- > 0 ? firstArc[from + 1] : 0;
      for (int arc = firstArc[from]; arc < end; arc++) {
        int to = arcs[arc] >>> NEIGHBOUR_SHIFT;
        int through = distance[from] + (arcs[arc] & WEIGHT_MASK);
        if (through < distance[to]) {
          distance[to] = through;
          lastArc[defect][to] = (short) arc;
          if (!queued[to]) {
            queued[to] = true;
            queue[tail] = to;
            tail = (tail + 1) & MAX_VERTICES;
          }
        }
      }
    }
  }

  private int end(int defect, int partner) {
    return partner == defect ? BOUNDARY : defects[partner];
  }

  private int addPaths(int[] correction, int kept) {
    int count = kept;
    for (int defect = 0; defect < defectCount; defect++) {
      int partner = pairing.partner[defect];
      for (int at = end(defect, partner); partner >= defect && at != defects[defect]; ) {
        int edge = edgeOfArc[lastArc[defect][at]];
        // Paths may share edges, and two crossings cancel.
        int twin = kept;
        while (twin < count && correction[twin] != edge) {
          twin++;
        }
        correction[twin] = twin < count ? correction[count - 1] : edge;
        count += twin < count ? -1 : 1;
        at = number[layout.endsOfEdge[2 * edge] ^ layout.endsOfEdge[2 * edge + 1] ^ vertices[at]];
      }
    }
    return count;
  }
}
