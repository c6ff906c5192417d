package lcd.sim.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** The kinds of picture that a figure can be drawn as. */
public enum ImageFormat {
  SVG,
  PNG;

  private static final int PLOT_WIDTH = 620;
  private static final int LEAST_HEIGHT = 480;
  private static final int LEGEND_LETTER = 7;
  private static final int LEGEND_ROW = 22;
  private static final int PNG_SCALE = 2;

  /** Returns the format that a file's name ends in. */
  public static Optional<ImageFormat> of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith("." + format)).findFirst();
  }

  /** Returns the bytes of the picture. */
  public byte[] draw(Figure figure) {
    int label = figure.curves().stream().mapToInt(c -> c.label().length()).max().orElse(0);
    int width = PLOT_WIDTH + LEGEND_LETTER * Math.min(label, 200);
    int height = Math.max(LEAST_HEIGHT, LEGEND_ROW * (figure.curves().size() + 4));
    return draw(Chart.of(figure), width, height);
  }

  byte[] draw(JFreeChart chart, int width, int height) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      if (this == PNG) {
        ChartUtils.writeScaledChartAsPNG(bytes, chart, width, height, PNG_SCALE, PNG_SCALE);
      } else {
        try (Writer text = new OutputStreamWriter(bytes, UTF_8)) {
          writeSvg(chart, width, height, text);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void writeSvg(JFreeChart chart, int width, int height, Writer out)
      throws IOException {
    SVGGraphics2D graphics;
    try {
      graphics =
          new SVGGraphics2D(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    graphics.setSVGCanvasSize(new Dimension(width, height));
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    Element root = graphics.getRoot();
    root.setAttributeNS(null, "viewBox", "0 0 " + width + " " + height);
    graphics.stream(root, out, true, true);
  }
}
