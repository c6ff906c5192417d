package lcd.runtime.internal.engine;

import static lcd.runtime.internal.engine.LinkRows.DEGREE;
import static lcd.runtime.internal.engine.LinkRows.HEADER;
import static lcd.runtime.internal.engine.LinkRows.NEIGHBOUR_SHIFT;
import static lcd.runtime.internal.engine.LinkRows.TO_BASE;
import static lcd.runtime.internal.engine.LinkRows.UNCHANGED;
import static lcd.runtime.internal.engine.LinkRows.WEIGHT_MASK;
import static lcd.runtime.internal.engine.LinkRows.neighbour;

import java.util.Arrays;
import lcd.runtime.internal.arrays.Bits;

/**
 * One decoder's view of the {@link LinkRows}, with this shot's weights and the switched-off links.
 * A vertex gets a copy of its row when a link of it first changes. A <em>slot</em> is where a link
 * lies for the moment.
 */
final class Links {
  private static final int STATE = UNCHANGED | WEIGHT_MASK;

  /**
   * The shared rows, then a place for each vertex that a switch has touched, then this shot's
   * copies. A link that is switched off leads back to its own vertex.
   */
  final int[] bySlot;

  /** Each vertex's first slot. */
  final int[] rowOf;

  /** The detectors of the vertices that are switched on. */
  final long[] enabledDetectors;

  /** The vertices with a link that this shot has changed. */
  final int[] copiedVertices;

  int copiedCount;

  private final Layout layout;
  private final LinkRows rows;

  /** This shot's copies lie from the first of these slots to the second. */
  private final int firstCopy;

  private int freeSlot;

  /** A vertex and a slot for each edge that a trigger has given weight 0. */
  private final int[] pregrown;

  private int pregrownLength;
  private int disabledCount;

  Links(Layout layout) {
    this.layout = layout;
    rows = layout.rows;
    int unshared = rows.edges.length + HEADER * layout.boundary;
    firstCopy = rows.links.length + unshared + 1;
    freeSlot = firstCopy;
    bySlot = Arrays.copyOf(rows.links, firstCopy + unshared);
    rowOf = rows.rowOf.clone();
    copiedVertices = new int[layout.boundary];
    pregrown = new int[layout.endsOfEdge.length + 2];
    enabledDetectors = new long[layout.allVertices.length];
    Arrays.fill(enabledDetectors, -1L);
  }

  /** Returns the slot of an edge's lower end. */
  private int slot(int edge) {
    return rowOf[layout.endsOfEdge[2 * edge]] + rows.placeOfEnd[2 * edge];
  }

  int edge(int vertex, int slot) {
    return rows.edges[rows.firstEdge[vertex] + slot - rowOf[vertex]];
  }

  /** Returns whether the links are just as the table has them. */
  boolean isPristine() {
    return copiedCount == 0 && disabledCount == 0;
  }

  boolean isChanged(int edge) {
    return (bySlot[slot(edge)] & UNCHANGED) == 0;
  }

  /** Fires one of some triggers. */
  void trigger(Triggers triggers, int key) {
    if (2 * key >= triggers.index.length) {
      return;
    }
    int anchor = triggers.index[2 * key];
    int[] pattern = triggers.patterns;
    int at = triggers.index[2 * key + 1];
    for (int count = pattern[at++]; count > 0; count--) {
      copyRow(neighbour(anchor, pattern[at++]));
    }
    for (int count = pattern[at++]; count > 0; count--, at += 2) {
      change(neighbour(anchor, pattern[at]), pattern[at + 1], pattern[at]);
    }
  }

  /** Fires a trigger of one edge. */
  void trigger(int edge, int weight) {
    for (int end = 2 * edge; end < 2 * edge + 2; end++) {
      int vertex = layout.endsOfEdge[end];
      if (vertex != layout.boundary) {
        copyRow(vertex);
        change(vertex, rows.placeOfEnd[end], weight | (end == 2 * edge ? Triggers.LOWER_END : 0));
      }
    }
  }

  private void copyRow(int vertex) {
    int base = rowOf[vertex];
    if (base < firstCopy) {
      int length = HEADER + bySlot[base + DEGREE];
      System.arraycopy(bySlot, base - HEADER, bySlot, freeSlot, length);
      int copy = freeSlot + HEADER;
      bySlot[copy + TO_BASE] = copy - base;
      rowOf[vertex] = copy;
      freeSlot += length;
      copiedVertices[copiedCount++] = vertex;
    }
  }

  /** A link's first change replaces its base weight, and later ones only lower it. */
  private void change(int vertex, int place, int change) {
    int slot = rowOf[vertex] + place;
    int link = bySlot[slot];
    bySlot[slot] = Math.min(link, (link & ~STATE) | (change & WEIGHT_MASK));
    if ((change & (Triggers.LOWER_END | WEIGHT_MASK)) == Triggers.LOWER_END) {
      pregrown[pregrownLength] = vertex;
      pregrown[pregrownLength + 1] = slot;
      pregrownLength += (link & STATE) == 0 ? 0 : 2;
    }
  }

  /** Merges a forest across every edge of weight 0. */
  void pregrow(Forest forest) {
    for (int edge : layout.alwaysGrown) {
      if ((bySlot[slot(edge)] & WEIGHT_MASK) == 0) {
        forest.join(layout.endsOfEdge[2 * edge], slot(edge));
      }
    }
    for (int at = 0; at < pregrownLength; at += 2) {
      forest.join(pregrown[at], pregrown[at + 1]);
    }
  }

  /** Puts the base weights back. */
  void restore() {
    for (int k = 0; k < copiedCount; k++) {
      rowOf[copiedVertices[k]] -= bySlot[rowOf[copiedVertices[k]] + TO_BASE];
    }
    copiedCount = 0;
    freeSlot = firstCopy;
    pregrownLength = 0;
  }

  void setEnabled(int vertex, boolean enabled) {
    if (isEnabled(vertex) == enabled) {
      return;
    }
    disabledCount += enabled ? -1 : 1;
    Bits.flip(enabledDetectors, layout.detectorOfVertex[vertex]);
    for (int at = rows.firstEdge[vertex]; at < rows.firstEdge[vertex + 1]; at++) {
      int lower = 2 * rows.edges[at];
      int u = layout.endsOfEdge[lower];
      int v = layout.endsOfEdge[lower + 1];
      boolean on = isEnabled(u) && (v == layout.boundary || isEnabled(v));
      lead(u, rows.placeOfEnd[lower], on ? v : u);
      if (v != layout.boundary) {
        lead(v, rows.placeOfEnd[lower + 1], on ? u : v);
      }
    }
  }

  private boolean isEnabled(int vertex) {
    return Bits.get(enabledDetectors, layout.detectorOfVertex[vertex]);
  }

  /** Leads a link elsewhere, in the vertex's own base row and in any copy of this shot. */
  private void lead(int vertex, int place, int neighbour) {
    int row = rowOf[vertex];
    int base = row - bySlot[row + TO_BASE];
    int own = rows.links.length + rows.firstEdge[vertex] + HEADER * (vertex + 1);
    if (base != own) {
      System.arraycopy(bySlot, base - HEADER, bySlot, own - HEADER, HEADER + bySlot[base + DEGREE]);
      rowOf[vertex] = row == base ? own : row;
      bySlot[rowOf[vertex] + TO_BASE] = rowOf[vertex] - own;
    }
    int way = LinkRows.way(vertex, neighbour);
    int fields = (1 << NEIGHBOUR_SHIFT) - 1;
    bySlot[own + place] = way | (bySlot[own + place] & fields);
    bySlot[rowOf[vertex] + place] = way | (bySlot[rowOf[vertex] + place] & fields);
  }
}
