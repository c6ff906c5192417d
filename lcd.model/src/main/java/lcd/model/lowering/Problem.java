package lcd.model.lowering;

import java.util.List;

/**
 * Something wrong with a model.
 *
 * @param places where it is, then each use that led there, from the innermost out. A fault inside
 *     an imported template is reported at the first of these that the user's file holds.
 * @param data what a quick fix needs, as {@link Code} lists it
 */
public record Problem(Code code, String message, List<Place> places, List<String> data) {
  public Problem {
    places = List.copyOf(places);
    data = List.copyOf(data);
  }

  public static Problem at(Place place, Code code, String message, String... data) {
    return new Problem(code, message, List.of(place), List.of(data));
  }
}
