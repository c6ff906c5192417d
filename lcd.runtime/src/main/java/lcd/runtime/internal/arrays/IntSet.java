package lcd.runtime.internal.arrays;

/** A set of small ints that lists and clears its members in time proportional to their number. */
public final class IntSet {
  private final int[] members;

  /** For each possible member, 1 more than its index in {@link #members}, or 0. */
  private final int[] places;

  private int size;

  /** Makes an empty set for the numbers from 0 to {@code bound - 1}. */
  public IntSet(int bound) {
    members = new int[bound];
    places = new int[bound];
  }

  public int size() {
    return size;
  }

  /** Returns the {@code k}th member. Removing one moves the last into its place. */
  public int get(int k) {
    return members[k];
  }

  public boolean contains(int value) {
    return places[value] != 0;
  }

  /** Returns a member's index, or -1. */
  public int indexOf(int value) {
    return places[value] - 1;
  }

  /** Returns whether the value is new. */
  public boolean add(int value) {
    if (contains(value)) {
      return false;
    }
    members[size++] = value;
    places[value] = size;
    return true;
  }

  /** Removes a member, or adds a value that is none. */
  public void toggle(int value) {
    if (!add(value)) {
      int last = members[--size];
      members[places[value] - 1] = last;
      places[last] = places[value];
      places[value] = 0;
    }
  }

  public void toggleAll(IntSet others) {
    for (int k = 0; k < others.size; k++) {
      toggle(others.members[k]);
    }
  }

  public void copy(IntSet other) {
    clear();
    toggleAll(other);
  }

  public void clear() {
    for (int k = 0; k < size; k++) {
      places[members[k]] = 0;
    }
    size = 0;
  }
}
