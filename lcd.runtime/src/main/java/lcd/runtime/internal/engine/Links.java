package lcd.runtime.internal.engine;

import static lcd.runtime.internal.engine.Layout.NEIGHBOUR_SHIFT;
import static lcd.runtime.internal.engine.Layout.WEIGHT_MASK;

import java.util.Arrays;
import lcd.runtime.internal.arrays.Bits;

/** One decoder's copy of the graph's links, with this shot's weights and the switched-off ones. */
final class Links {
  /** The links, by slot. One that is switched off leads back to its own vertex. */
  final int[] bySlot;

  /** The detectors of the vertices that are switched on. */
  final long[] enabledDetectors;

  private final Layout layout;
  private final boolean[] changed;
  private final int[] changedEdges;
  private int changedCount;
  private int disabledCount;

  Links(Layout layout) {
    this.layout = layout;
    bySlot = layout.links.clone();
    changed = new boolean[layout.observablesOfEdge.length];
    changedEdges = new int[changed.length];
    enabledDetectors = new long[layout.allVertices.length];
    Arrays.fill(enabledDetectors, -1L);
  }

  int weight(int edge) {
    return bySlot[layout.slotsOfEdge[2 * edge]] & WEIGHT_MASK;
  }

  /**
   * Applies a trigger's weight: the first replaces the base weight, and later ones only lower it.
   */
  void trigger(int edge, int weight) {
    if (!changed[edge]) {
      changed[edge] = true;
      changedEdges[changedCount++] = edge;
      write(edge, weight);
    } else if (weight < weight(edge)) {
      write(edge, weight);
    }
  }

  /** Returns whether the links are just as the table has them. */
  boolean isPristine() {
    return changedCount == 0 && disabledCount == 0;
  }

  int changedCount() {
    return changedCount;
  }

  int changedEdge(int k) {
    return changedEdges[k];
  }

  boolean isChanged(int edge) {
    return changed[edge];
  }

  /** Sets a weight that {@link #restore} does not know of; the caller undoes it. */
  void write(int edge, int weight) {
    int first = layout.slotsOfEdge[2 * edge];
    int second = layout.slotsOfEdge[2 * edge + 1];
    bySlot[first] = (bySlot[first] & ~WEIGHT_MASK) | weight;
    bySlot[second] = (bySlot[second] & ~WEIGHT_MASK) | weight;
  }

  /** Puts the base weights back. */
  void restore() {
    for (int k = 0; k < changedCount; k++) {
      int edge = changedEdges[k];
      changed[edge] = false;
      write(edge, layout.links[layout.slotsOfEdge[2 * edge]] & WEIGHT_MASK);
    }
    changedCount = 0;
  }

  void setEnabled(int vertex, boolean enabled) {
    if (isEnabled(vertex) != enabled) {
      disabledCount += enabled ? -1 : 1;
      Bits.flip(enabledDetectors, layout.table.graph().detector(vertex));
    }
    for (int slot = layout.firstSlot[vertex]; slot < layout.firstSlot[vertex + 1]; slot++) {
      int edge = layout.edgeOfSlot[slot];
      int u = layout.endsOfEdge[2 * edge];
      int v = layout.endsOfEdge[2 * edge + 1];
      boolean on = isEnabled(u) && (v == layout.boundary || isEnabled(v));
      lead(layout.slotsOfEdge[2 * edge], on ? v : u);
      if (v != layout.boundary) {
        lead(layout.slotsOfEdge[2 * edge + 1], on ? u : v);
      }
    }
  }

  private boolean isEnabled(int vertex) {
    return Bits.get(enabledDetectors, layout.table.graph().detector(vertex));
  }

  private void lead(int slot, int neighbour) {
    bySlot[slot] = neighbour << NEIGHBOUR_SHIFT | (bySlot[slot] & ((1 << NEIGHBOUR_SHIFT) - 1));
  }
}
