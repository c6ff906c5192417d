package lcd.runtime.internal.engine;

import static lcd.runtime.internal.engine.Stars.SIZE;

import java.util.Arrays;
import lcd.runtime.internal.arrays.Bits;

/**
 * The fast path for an unweighted table with one observable. It finds the same clusters as {@link
 * Growth}, but keeps no trees, so it gives only the prediction, and gives up on a logical cycle or
 * an impossible shot.
 *
 * <p>Union-find runs on this shot's <em>nodes</em> and not on vertices. A node is a {@link Stars
 * star} that owns the vertices it reached first; they share its radius and join for one store each.
 * A vertex's mark is stamped with the shot, so nothing is cleared between shots.
 */
final class StarPredictor {
  /** What {@link #predict} returns when the general engine must decode the shot. */
  static final int GAVE_UP = -1;

  /** A mark is a stamped node, then whether the vertex has grown, then a flip of the observable. */
  private static final int NODE_SHIFT = 2;

  private static final int GROWN = 2;
  private static final int BOUNDARY_NODE = 0;
  private static final int END = 0;

  /** So many meetings wait at most to be merged. */
  private static final int BULK = 512;

  private final Layout layout;
  private final Stars stars;
  private final int[] members;
  private final int[] marks;

  /** Marks below this one are from earlier shots. */
  private int stamp;

  private int nodeCount;

  /** By node: twice its parent, plus 1 if the way there flips the observable. */
  private final int[] parent;

  /** By node: the run of members among which its own vertices are, its anchor, and their radius. */
  private final int[] from;

  private final int[] to;
  private final int[] anchor;
  private final byte[] radius;

  /**
   * By root: its parity (0 for other nodes), and the last of its nodes, which are a list from
   * itself on.
   */
  private final byte[] odd;

  private final int[] tail;
  private final int[] next;

  private final int[] seeds;
  private final int[] growing;
  private final int[] fired;

  /** Pairs of marks that have met. They are merged in bulk, which spares a branch for each star. */
  private final long[] met;

  private int metCount;
  private int prediction;
  private int cycle;

  StarPredictor(Layout layout) {
    this.layout = layout;
    stars = layout.stars;
    members = stars.members;
    marks = new int[layout.boundary + 1];
    // A vertex makes one node as a defect, and one when it is fully grown; two if parallel edges
    // that differ on the observable put it in a star twice.
    int nodes = 3 * layout.boundary + stars.heraldStarCount + 1;
    parent = new int[nodes];
    from = new int[nodes];
    to = new int[nodes];
    anchor = new int[nodes];
    radius = new byte[nodes];
    odd = new byte[nodes];
    tail = new int[nodes];
    next = new int[nodes];
    seeds = new int[nodes];
    growing = new int[nodes];
    fired = new int[layout.vertexOfDetector.length + Bits.LIST_SLACK];
    met = new long[BULK + stars.greatestSize + 1];
    stamp = Integer.MAX_VALUE / 2;
  }

  /** Returns the predicted observable, or {@link #GAVE_UP}. */
  int predict(long[] shot) {
    begin();
    int heraldNodes = addHeralds(shot);
    mergeMet();
    addDefects(shot);
    int seedCount = firstStep(heraldNodes);
    while (seedCount > 0 && cycle == 0) {
      seedCount = step(seedCount);
    }
    return cycle == 0 ? prediction : GAVE_UP;
  }

  private void begin() {
    stamp += nodeCount << NODE_SHIFT;
    if (stamp >= Integer.MAX_VALUE / 2) {
      Arrays.fill(marks, 0);
      stamp = 1 << NODE_SHIFT;
    }
    nodeCount = 1;
    tail[BOUNDARY_NODE] = BOUNDARY_NODE;
    marks[layout.boundary] = stamp;
    prediction = 0;
    cycle = 0;
  }

  private int addHeralds(long[] shot) {
    int count =
        Bits.list(shot, layout.heralds, layout.firstHeraldWord, layout.heralds.length, fired);
    for (int k = 0; k < count; k++) {
      int star = stars.ofHerald[2 * fired[k] + 1];
      for (; members[star + SIZE] > 0; star += members[star + SIZE] + 1) {
        claim(newNode(stars.ofHerald[2 * fired[k]], star, star + members[star + SIZE]));
      }
      cycle |= members[star + SIZE] == Stars.CYCLIC ? 1 : 0;
    }
    return nodeCount;
  }

  /** Gives each defect a node, unless a herald's holds it. */
  private void addDefects(long[] shot) {
    int count = Bits.list(shot, layout.predicted, 0, layout.vertexWords, fired);
    for (int k = 0; k < count; k++) {
      int vertex = layout.vertexOfDetector[fired[k]];
      if (marks[vertex] < stamp) {
        int node = newNode(vertex, stars.ofVertex[vertex], stars.ofVertex[vertex] + 1);
        odd[node] = 1;
        marks[vertex] = stamp + (node << NODE_SHIFT);
      } else {
        int root = find(reference(marks[vertex]));
        prediction ^= root & 1;
        odd[root >>> 1] ^= 1;
      }
    }
    odd[BOUNDARY_NODE] = 0;
  }

  /**
   * Lone defects grow in ascending order, so each need only look at its lower neighbours. It looks
   * at as many as any vertex has, since a loop of one length is predicted well.
   */
  private int firstStep(int firstLone) {
    int count = listGrowing(seedOddRoots(firstLone));
    int lastLone = nodeCount;
    for (int node = firstLone; node < lastLone; node++) {
      radius[node] = 1;
      int looked = Math.min(stars.mostLower, members[from[node] + SIZE] - 1);
      meet(anchor[node], to[node], to[node] + looked);
    }
    growAll(count);
    return seedOddRoots(nodeCount);
  }

  /** Lists the odd roots among the first nodes. */
  private int seedOddRoots(int nodes) {
    int count = 0;
    for (int node = 1; node < nodes; node++) {
      seeds[count] = node;
      count += odd[node];
    }
    return count;
  }

  private int step(int seedCount) {
    int count = listGrowing(seedCount);
    if (count == 0) {
      cycle = 1;
    }
    growAll(count);
    return keepOddRoots(seedCount);
  }

  private int keepOddRoots(int seedCount) {
    int kept = 0;
    for (int k = 0; k < seedCount; k++) {
      int root = find(2 * seeds[k]) >>> 1;
      seeds[kept] = root;
      kept += odd[root];
      // Even for the moment, so that a root is kept once.
      odd[root] = 0;
    }
    for (int k = 0; k < kept; k++) {
      odd[seeds[k]] = 1;
    }
    return kept;
  }

  /** Lists the odd clusters' nodes that can grow. */
  private int listGrowing(int rootCount) {
    int count = 0;
    for (int k = 0; k < rootCount; k++) {
      for (int node = seeds[k]; node != END; node = next[node]) {
        growing[count] = node;
        count += (radius[node] - 2) >>> 31;
      }
    }
    return count;
  }

  private void growAll(int count) {
    for (int k = 0; k < count; k++) {
      int node = growing[k];
      boolean full = ++radius[node] == 2;
      int own = stamp + (node << NODE_SHIFT);
      for (int at = from[node]; at < to[node]; at++) {
        int vertex = anchor[node] + (members[at] >> 1);
        if (marks[vertex] >>> NODE_SHIFT != own >>> NODE_SHIFT) {
          continue;
        }
        int star = stars.ofVertex[vertex];
        int end = star + members[star + SIZE];
        if (full) {
          // The new node owns the neighbours, and hangs below the vertex's own.
          int child = newNode(vertex, star + 1, end);
          int root = find(2 * node + (marks[vertex] & 1));
          adopt(root >>> 1, child, root & 1);
          claim(child);
        } else {
          meet(vertex, star + 1, end);
        }
      }
    }
    mergeMet();
  }

  /** Gives a vertex radius 1, and meets those of some neighbours that have grown too. */
  private void meet(int vertex, int start, int end) {
    int own = marks[vertex] | GROWN;
    marks[vertex] = own;
    int count = metCount;
    for (int at = start; at < end; at++) {
      int member = members[at];
      int mark = marks[vertex + (member >> 1)] ^ (member & 1);
      met[count] = (long) own << 32 | mark;
      count += ((stamp - 1 - mark) & -(mark ^ own) & (mark << 30)) >>> 31;
    }
    keepMet(count);
  }

  /** Gives a node the members that are free, and meets the owners of the others. */
  private void claim(int node) {
    int own = stamp + (node << NODE_SHIFT);
    int origin = anchor[node];
    int count = metCount;
    for (int at = from[node], end = to[node]; at < end; at++) {
      int member = members[at];
      int vertex = origin + (member >> 1);
      int mark = marks[vertex];
      int free = (mark - stamp) >> 31;
      marks[vertex] = mark ^ ((mark ^ (own | (member & 1))) & free);
      met[count] = (long) own << 32 | (mark ^ (member & 1));
      count += free + 1;
    }
    keepMet(count);
  }

  private void keepMet(int count) {
    metCount = count;
    if (count >= BULK) {
      mergeMet();
    }
  }

  private void mergeMet() {
    for (int k = 0; k < metCount; k++) {
      union(reference((int) (met[k] >> 32)), reference((int) met[k]));
    }
    metCount = 0;
  }

  /** Returns twice a mark's node, plus its flip. */
  private int reference(int mark) {
    return (mark - stamp) >>> NODE_SHIFT << 1 | (mark & 1);
  }

  private int newNode(int origin, int start, int end) {
    int node = nodeCount++;
    parent[node] = 2 * node;
    anchor[node] = origin;
    from[node] = start;
    to[node] = end;
    radius[node] = 0;
    odd[node] = 0;
    tail[node] = node;
    next[node] = END;
    return node;
  }

  /** Follows a reference to its root, adding up the flips on the way. */
  private int find(int reference) {
    int up = parent[reference >>> 1];
    int root = parent[up >>> 1] ^ (up & 1);
    while (parent[root >>> 1] != (root & ~1)) {
      root = parent[root >>> 1] ^ (root & 1);
    }
    parent[reference >>> 1] = root;
    return root ^ (reference & 1);
  }

  /** The older root stays, so the boundary, which is the oldest, is always a root. */
  private void union(int a, int b) {
    int rootA = find(a);
    int rootB = find(b);
    int flip = (rootA ^ rootB) & 1;
    int older = Math.min(rootA, rootB) >>> 1;
    int newer = Math.max(rootA, rootB) >>> 1;
    if (older == newer) {
      cycle |= flip;
      return;
    }
    prediction ^= flip & odd[newer];
    odd[older] ^= odd[newer];
    odd[newer] = 0;
    odd[BOUNDARY_NODE] = 0;
    adopt(older, newer, flip);
  }

  private void adopt(int root, int child, int flip) {
    parent[child] = 2 * root + flip;
    next[tail[root]] = child;
    tail[root] = tail[child];
  }
}
