package lcd.runtime.internal.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Says where logical cycles must pass. Flipping an observable on all edges of one vertex changes no
 * cycle's observables, so they can be pushed off a spanning forest. What is left on an edge is its
 * <em>cut</em> signature. In a planar code only the edges to one boundary keep any.
 */
public final class LogicalCuts {
  /** By edge. A cycle's signature is the XOR of these too. */
  public final long[] signatures;

  /**
   * Vertices such that every logical cycle passes one of them or the boundary. Only a code with
   * holes or handles, such as the toric code, has any.
   */
  public final int[] innerCrossings;

  private final int[] parent;
  private final long[] toParent;

  LogicalCuts(int boundary, int[] ends, long[] given) {
    parent = IntStream.rangeClosed(0, boundary).toArray();
    toParent = new long[boundary + 1];
    // Edges that flip nothing come first, so that a cut which is short already stays as it is.
    // The boundary comes last, so that no path of the forest leads through it.
    for (int turn = 0; turn < 3; turn++) {
      for (int edge = 0; edge < given.length; edge++) {
        if (turn == (ends[2 * edge + 1] == boundary ? 2 : given[edge] == 0 ? 0 : 1)) {
          join(ends[2 * edge], ends[2 * edge + 1], given[edge]);
        }
      }
    }
    signatures = new long[given.length];
    Arrays.setAll(
        signatures, edge -> given[edge] ^ toRoot(ends[2 * edge]) ^ toRoot(ends[2 * edge + 1]));
    innerCrossings =
        IntStream.range(0, given.length)
            .filter(edge -> signatures[edge] != 0 && ends[2 * edge + 1] != boundary)
            .map(edge -> ends[2 * edge])
            .distinct()
            .toArray();
  }

  private void join(int u, int v, long signature) {
    long between = signature ^ toRoot(u) ^ toRoot(v);
    int root = parent[u];
    if (root != parent[v]) {
      toParent[root] = between;
      parent[root] = parent[v];
    }
  }

  /** Hangs a vertex right below its root, and returns the signature of the way there. */
  private long toRoot(int vertex) {
    long total = 0;
    int root = vertex;
    for (; parent[root] != root; root = parent[root]) {
      total ^= toParent[root];
    }
    long rest = total;
    for (int at = vertex; at != root; ) {
      int next = parent[at];
      long step = toParent[at];
      parent[at] = root;
      toParent[at] = rest;
      rest ^= step;
      at = next;
    }
    return total;
  }
}
