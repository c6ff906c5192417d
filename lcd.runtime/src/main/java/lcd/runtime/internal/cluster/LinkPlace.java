package lcd.runtime.internal.cluster;

/** Where a link lies, in one word: its vertex, and its slot. */
final class LinkPlace {
  private LinkPlace() {}

  static long of(int vertex, int slot) {
    return (long) slot << Integer.SIZE | vertex;
  }

  static int vertex(long place) {
    return (int) place;
  }

  static int slot(long place) {
    return (int) (place >> Integer.SIZE);
  }
}
