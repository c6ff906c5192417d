package lcd.runtime.internal.engine;

import static lcd.runtime.internal.engine.LinkRows.DEGREE;
import static lcd.runtime.internal.engine.LinkRows.WEIGHT_MASK;
import static lcd.runtime.internal.engine.LinkRows.neighbour;

/**
 * Finds the pairs of defects that are sure to meet each other first, as most do, so that {@link
 * Growth} can start with them merged and at rest.
 *
 * <p>Until the time of the table's lightest weight, only <em>busy</em> vertices can grow: defects,
 * and those with a changed link. So two defects that meet at an earlier time t are undisturbed if
 * their links are unchanged, and every other link of theirs to a busy vertex weighs more than 2t.
 */
final class LonePairs {
  /** The kinds of busy vertex. */
  private static final byte DEFECT = 1;

  private static final byte CHANGED = DEFECT | 2;

  /** A defect with more links than fit a mask is left to {@link Growth}. */
  private static final int MOST_LINKS = 30;

  /** For each pair, its lower vertex and the slot of the edge there. */
  final long[] pairs;

  int pairCount;

  /** The defects that are in no pair. */
  final int[] others;

  int otherCount;

  private final Links links;
  private final int lightest;
  private final byte[] busy;

  /** By defect: the vertex that it would pair with, or itself. */
  private final int[] choice;

  LonePairs(Layout layout, Links links) {
    this.links = links;
    lightest = layout.rows.lightest;
    pairs = new long[layout.boundary + 1];
    others = new int[layout.boundary + 1];
    busy = new byte[layout.boundary + 1];
    choice = new int[layout.boundary + 1];
  }

  /** Returns the time at which two growing ends complete a link. */
  static int meetingTime(int link) {
    return ((link & WEIGHT_MASK) + 1) >> 1;
  }

  /** Fills {@link #pairs} and {@link #others}. */
  void find(int[] defects, int count) {
    if (links.copiedCount > count) {
      // Among so many changed links, too few pairs are alone to repay the search.
      System.arraycopy(defects, 0, others, 0, count);
      otherCount = count;
      pairCount = 0;
      return;
    }
    mark(defects, count, DEFECT);
    mark(links.copiedVertices, links.copiedCount, CHANGED);
    for (int k = 0; k < count; k++) {
      pairs[k] = (long) choose(defects[k]) << 32 | defects[k];
    }
    int paired = 0;
    int left = 0;
    for (int k = 0; k < count; k++) {
      int vertex = defects[k];
      int partner = choice[vertex];
      // Only defects have a choice of this shot. The sign bits here and below spare branches.
      int differs = (choice[partner] ^ vertex) | (busy[partner] ^ DEFECT);
      int mutual = ((differs - 1) & -(partner ^ vertex)) >>> 31;
      pairs[paired] = pairs[k];
      paired += mutual & ((vertex - partner) >>> 31);
      others[left] = vertex;
      left += 1 - mutual;
    }
    pairCount = paired;
    otherCount = left;
    mark(defects, count, (byte) 0);
    mark(links.copiedVertices, links.copiedCount, (byte) 0);
  }

  private void mark(int[] vertices, int count, byte kind) {
    for (int k = 0; k < count; k++) {
      busy[vertices[k]] = kind;
    }
  }

  /** Sets a defect's choice, and returns the slot that leads there. */
  private int choose(int vertex) {
    int[] bySlot = links.bySlot;
    int first = links.rowOf[vertex];
    int degree = bySlot[first + DEGREE];
    int found = 0;
    for (int k = 0; k < Math.min(degree, MOST_LINKS); k++) {
      found |= (busy[neighbour(vertex, bySlot[first + k])] & 1) << k;
    }
    // Rows are sorted by weight. Where no link is found, the first is read and does not count.
    int rest = found & (found - 1);
    int slot = first + (Integer.numberOfTrailingZeros(found) & 31);
    int time = meetingTime(bySlot[slot]);
    int second = bySlot[first + (Integer.numberOfTrailingZeros(rest) & 31)] & WEIGHT_MASK;
    int early = -found & (time - lightest);
    int alone = (rest - 1) | (2 * time - second);
    int ordinary = (degree - MOST_LINKS - 1) & (busy[vertex] - CHANGED);
    int sure = (early & alone & ordinary) >> 31;
    choice[vertex] = neighbour(vertex, bySlot[slot] & sure);
    return slot;
  }
}
