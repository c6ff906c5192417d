package lcd.sim.plot;

import java.util.List;
import java.util.SortedMap;
import lcd.sim.statistics.Rate;

/**
 * A finished plot of rates per round, which only remains to be drawn.
 *
 * @param wholeTicks whether x takes whole numbers only
 * @param marks places on the x axis that get a vertical line
 * @param summary what the plot shows, in words and figures
 */
public record Figure(
    String title,
    String xLabel,
    boolean wholeTicks,
    List<Curve> curves,
    List<Double> marks,
    String summary) {
  /**
   * Points with their intervals, and a line.
   *
   * @param colour curves with the same number share a colour
   * @param style and those with the same number here share a dash and a marker
   */
  public record Curve(
      String label,
      int colour,
      int style,
      SortedMap<Double, Rate> points,
      SortedMap<Double, Double> line) {}

  /** Blanks the characters that neither XML nor a terminal can show. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", " ");
  }
}
