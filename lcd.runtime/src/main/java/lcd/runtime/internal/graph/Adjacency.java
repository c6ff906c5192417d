package lcd.runtime.internal.graph;

/**
 * A weighted graph as rows of {@link Link}s in one array. A <em>slot</em> is an index into it. The
 * last vertex is the boundary, and its row is empty.
 */
public interface Adjacency {
  /** Returns the array of all links. It is always the same array. */
  int[] links();

  /** Returns each vertex's first slot. It is always the same array. */
  int[] rowStarts();

  /** Returns the edge that lies in one of a vertex's slots. */
  int edge(int vertex, int slot);

  /** Returns the slot after a row's last. The int before each row holds its length. */
  static int rowEnd(int[] links, int rowStart) {
    return rowStart + links[rowStart - 1];
  }
}
