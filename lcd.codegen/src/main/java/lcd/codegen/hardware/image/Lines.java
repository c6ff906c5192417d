package lcd.codegen.hardware.image;

import java.util.ArrayList;
import java.util.List;

/** Breaks a long list up for printing. */
public final class Lines {
  private Lines() {}

  /** Returns the items in order, {@code width} to a line. */
  public static <T> List<List<T>> of(List<T> items, int width) {
    List<List<T>> lines = new ArrayList<>();
    for (int from = 0; from < items.size(); from += width) {
      lines.add(items.subList(from, Math.min(items.size(), from + width)));
    }
    return lines;
  }
}
