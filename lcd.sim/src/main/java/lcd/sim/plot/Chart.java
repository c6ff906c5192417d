package lcd.sim.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import lcd.runtime.InputException;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Lays a figure out with JFreeChart. */
final class Chart {
  /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
  private static final List<Color> COLOURS =
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x888888)
          .stream()
          .map(Color::new)
          .toList();

  private static final List<float[]> DASHES =
      List.of(new float[] {1, 0}, new float[] {6, 4}, new float[] {2, 3}, new float[] {8, 3, 2, 3});
  private static final List<Shape> MARKERS =
      List.of(
          new Ellipse2D.Double(-3.5, -3.5, 7, 7),
          new Rectangle2D.Double(-3, -3, 6, 6),
          ShapeUtils.createDiamond(4.5f),
          ShapeUtils.createUpTriangle(4),
          ShapeUtils.createDiagonalCross(3, 1));
  private static final Shape UPPER_BOUND = ShapeUtils.createDownTriangle(4.5f);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  private Chart() {}

  static JFreeChart of(Figure figure) {
    requireFont();
    XYPlot plot = new XYPlot(null, styled(xAxis(figure)), styled(yAxis(figure)), null);
    LegendItemCollection legend = new LegendItemCollection();
    for (Figure.Curve curve : figure.curves()) {
      legend.add(draw(curve, plot, 3 * legend.getItemCount()));
    }
    if (figure.curves().stream()
        .anyMatch(curve -> curve.points().values().stream().anyMatch(rate -> rate.value() == 0))) {
      legend.add(
          new LegendItem(
              "no errors: upper bound",
              null,
              null,
              null,
              UPPER_BOUND,
              Color.WHITE,
              new BasicStroke(1),
              Color.DARK_GRAY));
    }
    figure.marks().forEach(x -> plot.addDomainMarker(new ValueMarker(x, Color.GRAY, stroke(2))));
    plot.setFixedLegendItems(legend);
    plot.setDomainGridlineStroke(new BasicStroke(0.6f));
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    plot.setDomainGridlinePaint(new Color(0xDDDDDD));
    plot.setRangeGridlinePaint(new Color(0xDDDDDD));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);

    String title = Figure.printable(figure.title());
    JFreeChart chart =
        new JFreeChart(title.isEmpty() ? null : title, TEXT.deriveFont(16f), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 6, 6, 10));
    chart.getLegend().setPosition(RectangleEdge.RIGHT);
    chart.getLegend().setItemFont(TEXT);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 8));
    return chart;
  }

  // Slim containers have none. How Java fails there depends on its version and on what is missing.
  private static void requireFont() {
    try {
      TEXT.getStringBounds("0", new FontRenderContext(null, false, false));
    } catch (InternalError | LinkageError | RuntimeException e) {
      InputException missing =
          new InputException(
              "", "Java finds no font to draw with; install fontconfig and a font, such as DejaVu");
      missing.initCause(e);
      throw missing;
    }
  }

  /** Adds a curve's points, upper bounds and line as three layers from {@code layer}. */
  private static LegendItem draw(Figure.Curve curve, XYPlot plot, int layer) {
    YIntervalSeries points = new YIntervalSeries("points");
    XYSeries bounds = new XYSeries("bounds");
    XYSeries line = new XYSeries("line");
    curve
        .points()
        .forEach(
            (x, rate) -> {
              if (rate.value() > 0) {
                points.add(x, rate.value(), rate.low(), rate.high());
              } else {
                bounds.add(x.doubleValue(), rate.high());
              }
            });
    curve.line().forEach(line::add);

    Color colour = COLOURS.get(curve.colour() % COLOURS.size());
    Shape marker = MARKERS.get(curve.style() % MARKERS.size());
    XYErrorRenderer pointLook = new XYErrorRenderer();
    pointLook.setDrawXError(false);
    pointLook.setSeriesShape(0, marker);
    XYLineAndShapeRenderer boundLook = new XYLineAndShapeRenderer(false, true);
    boundLook.setSeriesShape(0, UPPER_BOUND);
    boundLook.setSeriesShapesFilled(0, false);
    XYLineAndShapeRenderer lineLook = new XYLineAndShapeRenderer(true, false);
    lineLook.setSeriesStroke(0, stroke(curve.style()));
    lineLook.setDrawSeriesLineAsPath(true);
    List<XYLineAndShapeRenderer> looks = List.of(pointLook, boundLook, lineLook);
    for (int i = 0; i < looks.size(); i++) {
      looks.get(i).setSeriesPaint(0, colour);
      plot.setRenderer(layer + i, looks.get(i));
    }
    YIntervalSeriesCollection intervals = new YIntervalSeriesCollection();
    intervals.addSeries(points);
    plot.setDataset(layer, intervals);
    plot.setDataset(layer + 1, new XYSeriesCollection(bounds));
    plot.setDataset(layer + 2, new XYSeriesCollection(line));

    return legendItem(curve.label(), marker, stroke(curve.style()), colour);
  }

  private static LegendItem legendItem(String label, Shape marker, BasicStroke line, Color colour) {
    Line2D sample = new Line2D.Double(-16, 0, 16, 0);
    return new LegendItem(
        label, null, null, null, true, marker, true, colour, false, colour, line, true, sample,
        line, colour);
  }

  private static BasicStroke stroke(int style) {
    return style % DASHES.size() == 0
        ? new BasicStroke(1.4f)
        : new BasicStroke(
            1.4f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            DASHES.get(style % DASHES.size()),
            0);
  }

  private static ValueAxis xAxis(Figure figure) {
    List<Double> places =
        figure.curves().stream().flatMap(c -> c.points().keySet().stream()).sorted().toList();
    double low = places.get(0);
    double high = places.get(places.size() - 1);
    if (!figure.wholeTicks() && high >= 8 * low) {
      return new DecadeAxis(figure.xLabel(), low / 1.15, high * 1.15);
    }
    NumberAxis axis =
        figure.wholeTicks() ? new DistanceAxis(figure.xLabel()) : new NumberAxis(figure.xLabel());
    double margin = figure.wholeTicks() ? 0.5 : Math.max(high - low, high / 10) / 20;
    axis.setRange(low - margin, high + margin);
    axis.setNumberFormatOverride(
        new DecimalFormat("0.##########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    if (figure.wholeTicks()) {
      axis.setTickUnit(new NumberTickUnit(2 * Math.max(1, Math.ceil((high - low) / 30))));
    }
    return axis;
  }

  private static ValueAxis yAxis(Figure figure) {
    DoubleSummaryStatistics range =
        figure.curves().stream()
            .flatMap(curve -> curve.points().values().stream())
            .flatMapToDouble(rate -> DoubleStream.of(rate.low(), rate.high()))
            .filter(value -> value > 0)
            .summaryStatistics();
    return new DecadeAxis(
        "Logical error rate per round", range.getMin() / 1.5, range.getMax() * 1.5);
  }

  private static ValueAxis styled(ValueAxis axis) {
    axis.setLabelFont(TEXT.deriveFont(14f));
    axis.setTickLabelFont(TEXT);
    return axis;
  }

  /** Starts its ticks at the least distance, so that odd distances get odd ticks. */
  private static final class DistanceAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    DistanceAxis(String label) {
      super(label);
    }

    @Override
    protected double calculateLowestVisibleTickValue() {
      return Math.ceil(getLowerBound());
    }

    @Override
    protected int calculateVisibleTickCount() {
      return 1 + (int) ((getUpperBound() - Math.ceil(getLowerBound())) / getTickUnit().getSize());
    }
  }
}
