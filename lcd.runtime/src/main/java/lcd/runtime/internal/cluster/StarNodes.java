package lcd.runtime.internal.cluster;

import static lcd.runtime.internal.arrays.Branchless.onlyIf;
import static lcd.runtime.internal.cluster.StarTable.FLIP_BITS;
import static lcd.runtime.internal.cluster.StarTable.flipsOf;

/**
 * Union-find on the nodes of a {@link StarPredictor}'s shot. A <em>reference</em> holds a node
 * above the observables that the way to it flips.
 */
final class StarNodes {
  static final int BOUNDARY = 0;

  /** Ends a cluster's list. The boundary is always first in its own. */
  static final int END = BOUNDARY;

  /** By root: 1 if its cluster is odd. Other nodes have 0. */
  final byte[] odd;

  /** The next node of a cluster. They are a list from the root on. */
  final int[] next;

  int count;

  /** The observables that the correction flips. */
  int prediction;

  /** The observables that logical cycles flip. */
  int cycles;

  /** By node: a reference to its parent. */
  private final int[] parent;

  /** By root: the last node of its list. */
  private final int[] tail;

  StarNodes(int capacity) {
    odd = new byte[capacity];
    next = new int[capacity];
    parent = new int[capacity];
    tail = new int[capacity];
  }

  static int reference(int node, int flips) {
    return node << FLIP_BITS | flips;
  }

  static int nodeOf(int reference) {
    return reference >>> FLIP_BITS;
  }

  /** Leaves only the boundary. */
  void clear() {
    count = 1;
    tail[BOUNDARY] = BOUNDARY;
    prediction = 0;
    cycles = 0;
  }

  int add() {
    int node = count++;
    parent[node] = reference(node, 0);
    odd[node] = 0;
    tail[node] = node;
    next[node] = END;
    return node;
  }

  /** Follows a reference to its root, adding up the flips on the way. */
  int find(int reference) {
    int root = up(parent[nodeOf(reference)]);
    while (up(root) != root) {
      root = up(root);
    }
    parent[nodeOf(reference)] = root;
    return root ^ flipsOf(reference);
  }

  /** Moves a defect from a vertex to its root. */
  void addDefect(int reference) {
    int root = find(reference);
    prediction ^= flipsOf(root);
    odd[nodeOf(root)] ^= 1;
    odd[BOUNDARY] = 0;
  }

  /** The older root stays, so the boundary, which is the oldest, is always a root. */
  void union(int a, int b) {
    int rootA = find(a);
    int rootB = find(b);
    int flips = flipsOf(rootA ^ rootB);
    int older = nodeOf(Math.min(rootA, rootB));
    int newer = nodeOf(Math.max(rootA, rootB));
    if (older == newer) {
      cycles |= flips;
      return;
    }
    prediction ^= onlyIf(odd[newer], flips);
    odd[older] ^= odd[newer];
    odd[newer] = 0;
    odd[BOUNDARY] = 0;
    adopt(reference(older, flips), newer);
  }

  /** Hangs a root below another, to which a reference leads. */
  void adopt(int rootReference, int child) {
    int root = nodeOf(rootReference);
    parent[child] = rootReference;
    next[tail[root]] = child;
    tail[root] = tail[child];
  }

  private int up(int reference) {
    return parent[nodeOf(reference)] ^ flipsOf(reference);
  }
}
