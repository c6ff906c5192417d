package lcd.runtime.internal.engine;

import static lcd.runtime.internal.engine.Layout.NEIGHBOUR_SHIFT;
import static lcd.runtime.internal.engine.Layout.WEIGHT_MASK;

import java.util.Arrays;

/**
 * Chooses the correction inside a cluster that holds a logical cycle, where any spanning tree would
 * be a guess. It pairs that cluster's defects along the lightest paths, exactly. Such clusters are
 * rare below threshold; one too large to pair quickly keeps its tree's correction.
 */
final class CycleResolver {
  private static final int MAX_DEFECTS = 12;
  private static final int MAX_VERTICES = 511;
  private static final int FAR = 1 << 24;

  private final Layout layout;
  private final int[] links;
  private final Forest forest;

  /** The cluster's vertices are numbered from 1, the boundary first, and others are 0. */
  private final short[] number;

  private final int[] vertices = new int[MAX_VERTICES + 1];
  private int size;

  private final int[] defects = new int[MAX_DEFECTS];
  private int defectCount;

  /** For each defect and vertex, the distance and the last edge of the lightest path. */
  private final int[][] distance = new int[MAX_DEFECTS][MAX_VERTICES + 1];

  private final int[][] lastEdge = new int[MAX_DEFECTS][MAX_VERTICES + 1];
  private final int[] queue = new int[MAX_VERTICES + 1];
  private final boolean[] queued = new boolean[MAX_VERTICES + 1];

  /** For a set of defects, the weight of its best pairing, and the partner of its lowest. */
  private final int[] cost = new int[1 << MAX_DEFECTS];

  private final byte[] partner = new byte[1 << MAX_DEFECTS];

  CycleResolver(Layout layout, Links links, Forest forest) {
    this.layout = layout;
    this.links = links.bySlot;
    this.forest = forest;
    number = new short[layout.boundary + 1];
  }

  /** Replaces the part of a correction around a vertex on the cycle; returns the new length. */
  int resolve(int vertex, int[] correction, int length) {
    int count = length;
    if (gather(vertex)) {
      for (int defect = 0; defect < defectCount; defect++) {
        search(defect);
      }
      int all = (1 << defectCount) - 1;
      Arrays.fill(cost, 1, all + 1, -1);
      pair(all);
      count = 0;
      for (int k = 0; k < length; k++) {
        correction[count] = correction[k];
        count += number[layout.endsOfEdge[2 * correction[k]]] == 0 ? 1 : 0;
      }
      count = addPaths(all, correction, count);
    }
    for (int k = 1; k <= size; k++) {
      number[vertices[k]] = 0;
    }
    return count;
  }

  /** Numbers what the cluster reaches from a vertex, short of going through the boundary. */
  private boolean gather(int start) {
    int cluster = forest.root[start];
    size = 0;
    add(layout.boundary);
    add(start);
    for (int k = 2; k <= size; k++) {
      for (int slot = layout.firstSlot[vertices[k]];
          slot < layout.firstSlot[vertices[k] + 1];
          slot++) {
        int neighbour = links[slot] >>> NEIGHBOUR_SHIFT;
        if (forest.root[neighbour] == cluster && number[neighbour] == 0) {
          if (size == MAX_VERTICES) {
            return false;
          }
          add(neighbour);
        }
      }
    }
    defectCount = 0;
    for (int k = 0; k < forest.defectCount; k++) {
      if (number[forest.defects[k]] != 0) {
        if (defectCount == MAX_DEFECTS) {
          return false;
        }
        defects[defectCount++] = number[forest.defects[k]];
      }
    }
    return true;
  }

  private void add(int vertex) {
    vertices[++size] = vertex;
    number[vertex] = (short) size;
  }

  /** Bellman-Ford with a ring queue, which beats a heap on so few vertices. */
  private void search(int defect) {
    int[] reached = distance[defect];
    Arrays.fill(reached, 1, size + 1, FAR);
    reached[defects[defect]] = 0;
    queue[0] = defects[defect];
    for (int head = 0, tail = 1; head != tail; head = (head + 1) & MAX_VERTICES) {
      int from = queue[head];
      queued[from] = false;
      for (int slot = layout.firstSlot[vertices[from]];
          slot < layout.firstSlot[vertices[from] + 1];
          slot++) {
        // Vertices outside have number 0, whose distance is 0 and so never improves.
        int to = number[links[slot] >>> NEIGHBOUR_SHIFT];
        int through = reached[from] + (links[slot] & WEIGHT_MASK);
        if (through < reached[to]) {
          reached[to] = through;
          lastEdge[defect][to] = layout.edgeOfSlot[slot];
          if (!queued[to]) {
            queued[to] = true;
            queue[tail] = to;
            tail = (tail + 1) & MAX_VERTICES;
          }
        }
      }
    }
  }

  /** The lowest defect pairs with another, or with the boundary, where it is its own partner. */
  private int pair(int set) {
    if (cost[set] < 0) {
      int lowest = Integer.numberOfTrailingZeros(set);
      int best = Integer.MAX_VALUE;
      for (int left = set; left != 0; left &= left - 1) {
        int other = Integer.numberOfTrailingZeros(left);
        int total = distance[lowest][end(lowest, other)] + pair(set & ~(1 << lowest | 1 << other));
        if (total < best) {
          best = total;
          partner[set] = (byte) other;
        }
      }
      cost[set] = best;
    }
    return cost[set];
  }

  private int end(int defect, int other) {
    return other == defect ? number[layout.boundary] : defects[other];
  }

  private int addPaths(int all, int[] correction, int kept) {
    int count = kept;
    for (int set = all; set != 0; ) {
      int lowest = Integer.numberOfTrailingZeros(set);
      int other = partner[set];
      for (int at = end(lowest, other); at != defects[lowest]; ) {
        int edge = lastEdge[lowest][at];
        // Paths may share pregrown edges, and two crossings cancel.
        int twin = kept;
        while (twin < count && correction[twin] != edge) {
          twin++;
        }
        correction[twin] = twin < count ? correction[count - 1] : edge;
        count += twin < count ? -1 : 1;
        at = number[layout.endsOfEdge[2 * edge] ^ layout.endsOfEdge[2 * edge + 1] ^ vertices[at]];
      }
      set &= ~(1 << lowest | 1 << other);
    }
    return count;
  }
}
