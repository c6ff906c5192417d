package lcd.sim.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A file's name as sinter reads it, such as {@code b=X,d=3,p=0.004.stim}.
 *
 * @param keys its terms of the form {@code key=value}
 * @param words its other terms
 */
public record NameKeys(Map<String, String> keys, List<String> words) {
  /** Reads the last part of a path, from any system, without its ending. */
  public static NameKeys of(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    Map<String, String> keys = new LinkedHashMap<>();
    List<String> words = new ArrayList<>();
    for (String term : name.replaceFirst("\\.[A-Za-z]+$", "").split(",", -1)) {
      String[] sides = term.split("=", 2);
      if (sides.length == 2) {
        keys.put(sides[0], sides[1]);
      } else {
        words.add(term);
      }
    }
    return new NameKeys(keys, words);
  }
}
