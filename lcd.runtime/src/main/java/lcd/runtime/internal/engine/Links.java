package lcd.runtime.internal.engine;

import static lcd.runtime.internal.engine.Layout.CHANGED_BIT;
import static lcd.runtime.internal.engine.Layout.NEIGHBOUR_SHIFT;
import static lcd.runtime.internal.engine.Layout.WEIGHT_MASK;

import java.util.Arrays;
import lcd.runtime.internal.arrays.Bits;

/** One decoder's copy of the graph's links, with this shot's weights and the switched-off ones. */
final class Links {
  private static final int OWN_BITS = CHANGED_BIT | WEIGHT_MASK;

  /** The links, by slot. One that is switched off leads back to its own vertex. */
  final int[] bySlot;

  /** The detectors of the vertices that are switched on. */
  final long[] enabledDetectors;

  private final Layout layout;

  private final int[] changedEdges;
  private int changedCount;
  private boolean anyPregrown;
  private int disabledCount;

  Links(Layout layout) {
    this.layout = layout;
    bySlot = layout.links.clone();
    changedEdges = new int[layout.observablesOfEdge.length + 1];
    enabledDetectors = new long[layout.allVertices.length];
    Arrays.fill(enabledDetectors, -1L);
  }

  int weight(int edge) {
    return bySlot[layout.slotsOfEdge[2 * edge]] & WEIGHT_MASK;
  }

  /** Applies a trigger: the first replaces the base weight, and later ones only lower it. */
  void trigger(int edge, int weight) {
    int first = layout.slotsOfEdge[2 * edge];
    int second = layout.slotsOfEdge[2 * edge + 1];
    int old = bySlot[first] & OWN_BITS;
    int isNew = (old - CHANGED_BIT) >>> 31;
    int fields = CHANGED_BIT | Math.min(weight, (old | -isNew) & WEIGHT_MASK);
    bySlot[first] ^= old ^ fields;
    bySlot[second] = (bySlot[second] & ~OWN_BITS) | fields;
    changedEdges[changedCount] = edge;
    changedCount += isNew;
    anyPregrown |= weight == 0;
  }

  /** Returns whether the links are just as the table has them. */
  boolean isPristine() {
    return changedCount == 0 && disabledCount == 0;
  }

  boolean isChanged(int edge) {
    return (bySlot[layout.slotsOfEdge[2 * edge]] & CHANGED_BIT) != 0;
  }

  /** Merges a forest across every edge of weight 0. */
  void pregrow(Forest forest) {
    pregrow(forest, layout.alwaysGrown, layout.alwaysGrown.length);
    pregrow(forest, changedEdges, anyPregrown ? changedCount : 0);
  }

  private void pregrow(Forest forest, int[] edges, int count) {
    for (int k = 0; k < count; k++) {
      if (weight(edges[k]) == 0) {
        forest.join(edges[k]);
      }
    }
  }

  /** Puts the base weights back. */
  void restore() {
    for (int k = 0; k < changedCount; k++) {
      int first = layout.slotsOfEdge[2 * changedEdges[k]];
      int second = layout.slotsOfEdge[2 * changedEdges[k] + 1];
      int weight = layout.links[first] & WEIGHT_MASK;
      bySlot[first] = (bySlot[first] & ~OWN_BITS) | weight;
      bySlot[second] = (bySlot[second] & ~OWN_BITS) | weight;
    }
    changedCount = 0;
    anyPregrown = false;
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
