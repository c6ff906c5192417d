package lcd.runtime.internal.matching;

import static lcd.runtime.internal.matching.Flood.BOUNDARY;
import static lcd.runtime.internal.matching.Flood.FIRST_SOURCE;
import static lcd.runtime.internal.matching.Paths.NONE;
import static lcd.runtime.internal.matching.Paths.reversed;

import lcd.runtime.internal.arrays.EventQueue;
import lcd.runtime.internal.arrays.IntSet;
import lcd.runtime.internal.graph.Adjacency;

/**
 * Finds the lightest set of edges that flips exactly some defects. It is Edmonds's blossom
 * algorithm, run on the decoding graph itself as in Higgott and Gidney's "Sparse Blossom".
 *
 * <p>Each unmatched region is the root of an alternating tree. A tree's even regions grow and its
 * odd ones shrink, and matched regions outside the trees stand still. Separate parts of the graph
 * never change each other's results, not even among equally light ones.
 */
public final class Matcher {
  private static final int EVEN = 1;
  private static final int AT_REST = 0;
  private static final int ODD = -1;

  private final EventQueue queue;
  private final Paths paths;
  private final Flood flood;
  private final Regions regions;

  /** By region: the path to its mate, or NONE. An even region's mate is its parent in the tree. */
  private final int[] toMate;

  /** By odd region: the path to its parent in the tree. */
  private final int[] toParent;

  /** By region of a tree: the tree, and its neighbours in a ring of all the tree's regions. */
  private final int[] treeOf;

  private final int[] nextInTree;
  private final int[] previousInTree;

  /** By region: the latest search for a common ancestor that passed it. */
  private final long[] passedBy;

  private long searches;
  private int treeCount;

  public Matcher(Adjacency graph, Metric metric) {
    int vertices = graph.rowStarts().length;
    int capacity = FIRST_SOURCE + 2 * vertices;
    queue = new EventQueue(4 * vertices);
    paths = new Paths(graph, vertices);
    flood = new Flood(graph, metric, paths, queue);
    regions = new Regions(capacity, flood, paths);
    toMate = new int[capacity];
    toParent = new int[capacity];
    treeOf = new int[capacity];
    nextInTree = new int[capacity];
    previousInTree = new int[capacity];
    passedBy = new long[capacity];
  }

  /**
   * Toggles the lightest correction's edges in a set. If no edges explain the defects, it returns
   * false and leaves the set alone.
   */
  public boolean match(int[] defects, int count, IntSet edges) {
    flood.start(defects, count);
    regions.start(count);
    for (int source = FIRST_SOURCE; source < FIRST_SOURCE + count; source++) {
      toMate[source] = NONE;
      treeOf[source] = source;
      nextInTree[source] = source;
      previousInTree[source] = source;
    }
    treeCount = count;
    while (treeCount > 0) {
      if (!flood.awaitEvent()) {
        return false;
      }
      // An event is a vertex, or the complement of a shrinking region.
      int event = (int) queue.pop(flood.now());
      if (event < 0) {
        checkShrinking(~event);
      } else {
        int path = flood.visit(event);
        if (path != NONE) {
          touch(path);
        }
      }
    }
    listEdges(count, edges);
    return true;
  }

  private void listEdges(int count, IntSet edges) {
    for (int source = FIRST_SOURCE; source < FIRST_SOURCE + count; source++) {
      int region = flood.regionOf[source];
      int path = toMate[region];
      if (paths.from(path) == source) {
        regions.pairInside(region, source, edges);
        if (paths.to(path) < source) {
          paths.toggleEdges(path, edges);
        }
      }
    }
  }

  private int regionAtEnd(int path) {
    return flood.regionOf[paths.to(path)];
  }

  /** An even region has met another region, or the boundary. */
  private void touch(int path) {
    int even = flood.regionOf[paths.from(path)];
    int other = regionAtEnd(path);
    if (other == BOUNDARY) {
      augment(even, path);
    } else if (regions.speed(other) == EVEN && treeOf[other] == treeOf[even]) {
      formBlossom(even, other, path);
    } else if (regions.speed(other) == EVEN) {
      augment(even, path);
      augment(other, reversed(path));
    } else if (paths.to(toMate[other]) == BOUNDARY) {
      toMate[other] = reversed(path);
      augment(even, path);
    } else {
      toParent[other] = reversed(path);
      addToTree(other, ODD, even);
      addToTree(regionAtEnd(toMate[other]), EVEN, even);
    }
  }

  /** Matches an even region along a path, swaps the matches up to its root, and ends the tree. */
  private void augment(int start, int startPath) {
    int even = start;
    int path = startPath;
    while (toMate[even] != NONE) {
      int odd = regionAtEnd(toMate[even]);
      toMate[even] = path;
      toMate[odd] = toParent[odd];
      even = regionAtEnd(toParent[odd]);
      path = reversed(toParent[odd]);
    }
    toMate[even] = path;
    treeCount--;
    int region = start;
    do {
      regions.setSpeed(region, AT_REST);
      region = nextInTree[region];
    } while (region != start && treeCount > 0);
  }

  /** Wraps the cycle that a path closes between two even regions of one tree. */
  private void formBlossom(int from, int to, int path) {
    int base = commonAncestor(from, to);
    for (int region = from; region != base; region = regionAtEnd(pathUp(region))) {
      link(regionAtEnd(pathUp(region)), region, reversed(pathUp(region)));
    }
    link(from, to, path);
    for (int region = to; region != base; region = regionAtEnd(pathUp(region))) {
      link(region, regionAtEnd(pathUp(region)), pathUp(region));
    }
    int blossom = regions.wrap(base);
    toMate[blossom] = toMate[base];
    insertInTree(blossom, base);
    int child = base;
    do {
      removeFromTree(child);
      child = regions.nextChild[child];
    } while (child != base);
  }

  private void link(int child, int next, int path) {
    regions.nextChild[child] = next;
    regions.toNextChild[child] = path;
  }

  private int pathUp(int region) {
    return regions.speed(region) == EVEN ? toMate[region] : toParent[region];
  }

  /** Climbs from two even regions in turns, until one steps where the other has been. */
  private int commonAncestor(int first, int second) {
    searches++;
    int climbing = first;
    int waiting = second;
    while (climbing == NONE || passedBy[climbing] != searches) {
      int above = NONE;
      if (climbing != NONE) {
        passedBy[climbing] = searches;
        above = toMate[climbing] == NONE ? NONE : regionAtEnd(toParent[mateOf(climbing)]);
      }
      climbing = waiting;
      waiting = above;
    }
    return climbing;
  }

  private int mateOf(int region) {
    return regionAtEnd(toMate[region]);
  }

  /** Acts if a region has shrunk to nothing. The event may be early, or no longer apply. */
  private void checkShrinking(int region) {
    if (regions.speed(region) != ODD) {
      return;
    }
    if (regions.width(region) > 0) {
      awaitShrinking(region);
    } else if (regions.isBlossom(region)) {
      expand(region);
    } else {
      // The source's parent and child touch through it.
      int through = paths.joined(reversed(toMate[region]), toParent[region]);
      formBlossom(mateOf(region), regionAtEnd(toParent[region]), through);
    }
  }

  private void awaitShrinking(int region) {
    queue.add(flood.now() + Math.min(regions.width(region), EventQueue.HORIZON), ~region);
  }

  /**
   * Replaces an odd blossom by its children. Of the ring's two arcs from the tree's parent to the
   * mate, the one of even length stays in the tree, and the other's children pair up.
   */
  private void expand(int blossom) {
    int[] next = regions.nextChild;
    int[] toNext = regions.toNextChild;
    int entry = regions.childHolding(blossom, paths.from(toParent[blossom]));
    int base = regions.childHolding(blossom, paths.from(toMate[blossom]));
    boolean forward = true;
    for (int child = entry; child != base; child = next[child]) {
      forward = !forward;
    }
    int first = forward ? entry : base;
    int last = forward ? base : entry;
    toParent[entry] = toParent[blossom];
    toMate[base] = toMate[blossom];
    regions.unwrap(blossom, entry);
    for (int odd = first; odd != last; odd = next[next[odd]]) {
      int even = next[odd];
      if (forward) {
        pairWithNext(odd);
        toParent[next[even]] = reversed(toNext[even]);
      } else {
        toParent[odd] = toNext[odd];
        pairWithNext(even);
      }
      addToTree(odd, ODD, blossom);
      addToTree(even, EVEN, blossom);
    }
    addToTree(last, ODD, blossom);
    for (int child = next[last]; child != first; child = next[next[child]]) {
      pairWithNext(child);
      regions.setSpeed(child, AT_REST);
      regions.setSpeed(next[child], AT_REST);
    }
    removeFromTree(blossom);
  }

  private void pairWithNext(int child) {
    toMate[child] = regions.toNextChild[child];
    toMate[regions.nextChild[child]] = reversed(regions.toNextChild[child]);
  }

  private void addToTree(int region, int speed, int member) {
    insertInTree(region, member);
    regions.setSpeed(region, speed);
    if (speed == ODD) {
      awaitShrinking(region);
    }
  }

  private void insertInTree(int region, int member) {
    treeOf[region] = treeOf[member];
    nextInTree[region] = nextInTree[member];
    previousInTree[region] = member;
    previousInTree[nextInTree[member]] = region;
    nextInTree[member] = region;
  }

  private void removeFromTree(int region) {
    nextInTree[previousInTree[region]] = nextInTree[region];
    previousInTree[nextInTree[region]] = previousInTree[region];
  }
}
