package lcd.sim.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with ticks at round numbers; the library's fall at the likes of 10^-2.5. */
final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1L;

  DecadeAxis(String label, double low, double high) {
    super(label);
    setRange(low, high);
    setMinorTickMarksVisible(true);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    double decades = Math.log10(getUpperBound() / getLowerBound());
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(getLowerBound()));
        power <= Math.log10(getUpperBound());
        power++) {
      for (int digit = 1; digit <= 9; digit++) {
        double value = digit * Math.pow(10, power);
        boolean named = digit == 1 || decades < 1 || (decades < 3 && (digit == 2 || digit == 5));
        if (getRange().contains(value)) {
          TickType type = named ? TickType.MAJOR : TickType.MINOR;
          String label = named ? digit + "e" + power : "";
          ticks.add(new NumberTick(type, value, label, anchor, TextAnchor.CENTER, 0));
        }
      }
    }
    return ticks;
  }
}
