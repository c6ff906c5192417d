package lcd.runtime.internal.engine;

import static lcd.runtime.internal.engine.Layout.NEIGHBOUR_SHIFT;

/**
 * Growth where every edge that is not pregrown has weight 2. A vertex then grows twice: first it
 * meets the neighbours that have grown too, and then all the others.
 */
final class UnweightedGrowth implements Growth {
  private static final int FULL = 2;

  private final Forest forest;
  private final int[] firstSlot;
  private final int[] links;
  private final byte[] radius;
  private final int[] grown;
  private int grownCount;

  /** One vertex from each cluster that may be odd. */
  private final int[] seeds;

  private final boolean[] listed;
  private final int[] growing;
  private final int[] met;

  UnweightedGrowth(Layout layout, Links links, Forest forest) {
    this.forest = forest;
    this.links = links.bySlot;
    firstSlot = layout.firstSlot;
    int vertices = layout.boundary + 1;
    radius = new byte[vertices];
    grown = new int[vertices];
    seeds = new int[vertices];
    listed = new boolean[vertices];
    growing = new int[vertices];
    met = new int[this.links.length + 1];
  }

  @Override
  public void run() {
    int seedCount = forest.defectCount;
    System.arraycopy(forest.defects, 0, seeds, 0, seedCount);
    while (true) {
      seedCount = keepOddRoots(seedCount);
      int count = listGrowing(seedCount);
      if (count == 0) {
        break;
      }
      for (int k = 0; k < count; k++) {
        grow(growing[k]);
      }
    }
    for (int k = 0; k < grownCount; k++) {
      radius[grown[k]] = 0;
    }
    grownCount = 0;
  }

  /** Replaces the seeds by the roots of the odd clusters among them, once each. */
  private int keepOddRoots(int seedCount) {
    int kept = 0;
    for (int k = 0; k < seedCount; k++) {
      int root = forest.root[seeds[k]];
      if (forest.odd[root] != 0 && !listed[root]) {
        listed[root] = true;
        seeds[kept++] = root;
      }
    }
    return kept;
  }

  private int listGrowing(int rootCount) {
    int count = 0;
    for (int k = 0; k < rootCount; k++) {
      int root = seeds[k];
      listed[root] = false;
      int member = root;
      do {
        growing[count] = member;
        count += (radius[member] - FULL) >>> 31;
        member = forest.next[member];
      } while (member != root);
    }
    return count;
  }

  private void grow(int vertex) {
    int first = firstSlot[vertex];
    int end = firstSlot[vertex + 1];
    if (++radius[vertex] == FULL) {
      for (int slot = first; slot < end; slot++) {
        forest.join(vertex, slot);
      }
      return;
    }
    grown[grownCount++] = vertex;
    // Which neighbours have grown is unpredictable, so they are listed without a branch.
    int count = 0;
    for (int slot = first; slot < end; slot++) {
      met[count] = slot;
      count += -radius[links[slot] >>> NEIGHBOUR_SHIFT] >>> 31;
    }
    for (int k = 0; k < count; k++) {
      forest.join(vertex, met[k]);
    }
  }
}
