package lcd.runtime.internal.ensemble;

import lcd.runtime.internal.arrays.IntSet;

/** A correction, with the observables that it flips and its {@link Likelihood#cost}. */
final class Candidate {
  final IntSet edges;
  long signature;

  /** Infinite while there is no correction. */
  double cost = Double.POSITIVE_INFINITY;

  Candidate(int edgeCount) {
    edges = new IntSet(edgeCount);
  }

  boolean exists() {
    return cost < Double.POSITIVE_INFINITY;
  }

  void copy(Candidate other) {
    edges.copy(other.edges);
    signature = other.signature;
    cost = other.cost;
  }
}
