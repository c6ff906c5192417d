package lcd.sim.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYZDataset;

/** A picture of a chip, with how often each site's detectors and heralds fire, and should fire. */
public record ChipMap(List<Site> detectors, List<Site> heralds) {
  /** The colours run over so many doublings of the rate, either way. */
  private static final double DOUBLINGS = 2;

  private static final int SHADES = 41;
  private static final int DISC = 36;
  private static final int MOST_SIDE = 4000;
  private static final Color TOO_FEW = new Color(0x4393c3);
  private static final Color TOO_MANY = new Color(0xd6604d);

  /** A place, with the shares of rounds in which it fired and in which the model expects it to. */
  public record Site(double x, double y, double measured, double expected) {
    double doublings() {
      double exact = measured == expected ? 0 : Math.log(measured / expected) / Math.log(2);
      return Math.max(-DOUBLINGS, Math.min(DOUBLINGS, exact));
    }
  }

  /** Returns whether no detector has coordinates. */
  public boolean isEmpty() {
    return detectors.isEmpty() && heralds.isEmpty();
  }

  /** Returns the bytes of the picture. */
  public byte[] draw(ImageFormat format) {
    NumberAxis rows = axis("y", Site::y);
    rows.setInverted(true);
    CombinedRangeXYPlot panels = new CombinedRangeXYPlot(rows);
    panels.setGap(20);
    panels.add(panel("x, detectors", detectors));
    if (!heralds.isEmpty()) {
      panels.add(panel("x, heralds", heralds));
    }
    Font title = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    JFreeChart chart =
        new JFreeChart("Firings in % of rounds: measured, above expected", title, panels, false);
    chart.setBackgroundPaint(Color.WHITE);
    NumberAxis scale = new NumberAxis("log₂(measured / expected)");
    scale.setRange(-DOUBLINGS, DOUBLINGS);
    PaintScaleLegend legend = new PaintScaleLegend(shades(), scale);
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setMargin(8, 8, 44, 8);
    chart.addSubtitle(legend);
    int width = panels.getSubplots().size() * side(Site::x) + 140;
    return format.draw(chart, width, side(Site::y) + 80);
  }

  private XYPlot panel(String label, List<Site> sites) {
    DefaultXYZDataset data = new DefaultXYZDataset();
    data.addSeries(
        label,
        Stream.<ToDoubleFunction<Site>>of(Site::x, Site::y, Site::doublings)
            .map(value -> sites.stream().mapToDouble(value).toArray())
            .toArray(double[][]::new));
    XYShapeRenderer discs = new XYShapeRenderer();
    discs.setPaintScale(shades());
    discs.setSeriesShape(0, new Ellipse2D.Double(-DISC / 2.0, -DISC / 2.0, DISC, DISC));
    discs.setDrawOutlines(true);
    discs.setSeriesOutlinePaint(0, Color.GRAY);
    XYPlot panel = new XYPlot(data, axis(label, Site::x), null, discs);
    panel.setDomainGridlinesVisible(false);
    panel.setRangeGridlinesVisible(false);
    for (Site site : sites) {
      panel.addAnnotation(percent(site, site.measured(), Font.BOLD, TextAnchor.BOTTOM_CENTER));
      panel.addAnnotation(percent(site, site.expected(), Font.PLAIN, TextAnchor.TOP_CENTER));
    }
    return panel;
  }

  private static XYTextAnnotation percent(Site site, double share, int style, TextAnchor anchor) {
    String text = String.format(Locale.ROOT, share < 0.01 ? "%.2f" : "%.1f", 100 * share);
    XYTextAnnotation label = new XYTextAnnotation(text, site.x(), site.y());
    label.setFont(new Font(Font.SANS_SERIF, style, 10));
    label.setTextAnchor(anchor);
    return label;
  }

  private NumberAxis axis(String label, ToDoubleFunction<Site> coordinate) {
    DoubleSummaryStatistics range = sites().mapToDouble(coordinate).summaryStatistics();
    double margin =
        Math.max(range.getMax() - range.getMin(), 1) / Math.max(1, lines(coordinate) - 1);
    NumberAxis axis = new NumberAxis(label);
    axis.setRange(range.getMin() - margin, range.getMax() + margin);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    return axis;
  }

  private int side(ToDoubleFunction<Site> coordinate) {
    return Math.min(MOST_SIDE, Math.max(300, (DISC + 4) * (lines(coordinate) + 1)));
  }

  private int lines(ToDoubleFunction<Site> coordinate) {
    return (int) sites().mapToDouble(coordinate).distinct().count();
  }

  private Stream<Site> sites() {
    return Stream.concat(detectors.stream(), heralds.stream());
  }

  private static LookupPaintScale shades() {
    LookupPaintScale scale = new LookupPaintScale(-DOUBLINGS, DOUBLINGS, Color.WHITE);
    for (int shade = 0; shade < SHADES; shade++) {
      double strength = 2.0 * shade / (SHADES - 1) - 1;
      float[] parts = (strength < 0 ? TOO_FEW : TOO_MANY).getRGBColorComponents(null);
      for (int k = 0; k < parts.length; k++) {
        parts[k] = (float) (1 - Math.abs(strength) * (1 - parts[k]));
      }
      scale.add(DOUBLINGS * (2.0 * shade / SHADES - 1), new Color(parts[0], parts[1], parts[2]));
    }
    return scale;
  }
}
