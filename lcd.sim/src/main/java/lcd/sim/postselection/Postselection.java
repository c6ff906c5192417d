package lcd.sim.postselection;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lcd.sim.results.Metadata;

/**
 * Which of a point's shots are discarded.
 *
 * @param detectors a shot in which one of these fires is not decoded
 * @param observables a wrong prediction of one of these is a discard, and no error
 * @param minConfidence in nats; a prediction with less is discarded, whether right or wrong
 */
public record Postselection(
    List<Integer> detectors, List<Integer> observables, double minConfidence)
    implements Serializable {
  /** Keeps every shot. */
  public static final Postselection NONE = new Postselection(List.of(), List.of(), 0);

  private static final Pattern FORM =
      Pattern.compile("detectors([ 0-9]*)\nobservables([ 0-9]*)\nmin_confidence (\\S+)\n");

  public Postselection {
    detectors = List.copyOf(detectors);
    observables = List.copyOf(observables);
  }

  /** Returns the stored form, which is empty for {@link #NONE}. */
  public String text() {
    return equals(NONE)
        ? ""
        : "detectors"
            + spaced(detectors)
            + "\nobservables"
            + spaced(observables)
            + "\nmin_confidence "
            + Metadata.canonical(minConfidence)
            + "\n";
  }

  /** Reads the stored form, unless it is damaged. */
  public static Optional<Postselection> parse(String text) {
    Matcher parts = FORM.matcher(text);
    try {
      return parts.matches()
          ? Optional.of(
              new Postselection(
                  numbers(parts.group(1)),
                  numbers(parts.group(2)),
                  Double.parseDouble(parts.group(3))))
          : Optional.of(NONE).filter(none -> text.isEmpty());
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static String spaced(List<Integer> numbers) {
    return numbers.stream().map(number -> " " + number).collect(Collectors.joining());
  }

  private static List<Integer> numbers(String spaced) {
    return Arrays.stream(spaced.split(" "))
        .filter(word -> !word.isEmpty())
        .map(Integer::valueOf)
        .toList();
  }
}
