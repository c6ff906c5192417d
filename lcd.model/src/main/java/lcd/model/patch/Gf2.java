package lcd.model.patch;

import java.util.Collection;
import java.util.Set;

/** Sets as vectors over GF(2), where adding an element twice takes it away. */
public final class Gf2 {
  private Gf2() {}

  public static <T> void toggle(Set<T> sum, T element) {
    if (!sum.remove(element)) {
      sum.add(element);
    }
  }

  public static <T> void add(Set<T> sum, Collection<T> elements) {
    elements.forEach(element -> toggle(sum, element));
  }
}
