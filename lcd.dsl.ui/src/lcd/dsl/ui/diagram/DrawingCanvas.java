package lcd.dsl.ui.diagram;

import lcd.codegen.diagram.Drawing;
import lcd.codegen.diagram.Point;
import lcd.codegen.diagram.Shape;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * Paints a drawing to fit. The wheel zooms, dragging pans, and a double click fits again. Painting
 * the shapes ourselves spares users the web engine that showing the SVG would need.
 */
final class DrawingCanvas {
  /** Text is laid out at this height in points, then scaled, so that any size is exact. */
  private static final int FONT_POINTS = 24;

  private final Canvas canvas;
  private final Font font;
  private Drawing drawing;
  private double zoom = 1;
  private Point pan = new Point(0, 0);
  private Point mouse = new Point(0, 0);

  DrawingCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    String family = canvas.getFont().getFontData()[0].getName();
    font = new Font(canvas.getDisplay(), family, FONT_POINTS, SWT.NORMAL);
    canvas.addListener(SWT.Dispose, event -> font.dispose());
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(SWT.MouseWheel, this::zoom);
    canvas.addListener(SWT.MouseDoubleClick, event -> look(1, new Point(0, 0)));
  }

  Control control() {
    return canvas;
  }

  void show(Drawing next) {
    // Most edits change no picture, and painting a large one would hold up the typing.
    if (next.equals(drawing)) {
      return;
    }
    boolean sameFrame =
        drawing != null && drawing.width() == next.width() && drawing.height() == next.height();
    drawing = next;
    look(sameFrame ? zoom : 1, sameFrame ? pan : new Point(0, 0));
  }

  private void look(double nextZoom, Point nextPan) {
    zoom = nextZoom;
    pan = nextPan;
    canvas.redraw();
  }

  private void drag(Event event) {
    Point now = new Point(event.x, event.y);
    if ((event.stateMask & SWT.BUTTON1) != 0) {
      look(zoom, pan.plus(now.minus(mouse)));
    }
    mouse = now;
  }

  private void zoom(Event event) {
    double factor = event.count > 0 ? 1.25 : zoom > 1 ? 0.8 : 1;
    Point at = new Point(event.x, event.y);
    look(zoom * factor, at.plus(pan.minus(at).times(factor)));
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setBackground(color(0xFFFFFF));
    gc.fillRectangle(area);
    if (drawing == null || area.isEmpty()) {
      return;
    }
    double fit = Math.min(area.width / drawing.width(), area.height / drawing.height());
    Point margin =
        new Point(area.width - fit * drawing.width(), area.height - fit * drawing.height());
    Point origin = pan.plus(margin.times(zoom / 2));
    gc.setAntialias(SWT.ON);
    gc.setLineCap(SWT.CAP_ROUND);
    gc.setFont(font);
    place(gc, origin, fit * zoom);
    for (Shape shape : drawing.shapes()) {
      if (shape instanceof Shape.Text text) {
        write(gc, text, origin, fit * zoom);
      } else {
        outline(gc, shape);
      }
    }
  }

  private static void outline(GC gc, Shape shape) {
    Path path = new Path(gc.getDevice());
    if (shape instanceof Shape.Line line) {
      path.moveTo((float) line.from().x(), (float) line.from().y());
      path.lineTo((float) line.to().x(), (float) line.to().y());
      stroke(gc, path, line.pen());
    } else if (shape instanceof Shape.Circle circle) {
      float r = (float) circle.radius();
      path.addArc(
          (float) circle.centre().x() - r, (float) circle.centre().y() - r, 2 * r, 2 * r, 0, 360);
      fill(gc, path, circle.fill());
      stroke(gc, path, circle.pen());
    } else if (shape instanceof Shape.Polygon polygon) {
      path.moveTo((float) polygon.corners().get(0).x(), (float) polygon.corners().get(0).y());
      polygon.corners().forEach(corner -> path.lineTo((float) corner.x(), (float) corner.y()));
      path.close();
      fill(gc, path, polygon.fill());
      stroke(gc, path, polygon.pen());
    }
    path.dispose();
  }

  private static void fill(GC gc, Path path, int rgb) {
    gc.setBackground(color(rgb));
    gc.fillPath(path);
  }

  private static void stroke(GC gc, Path path, Shape.Pen pen) {
    gc.setForeground(color(pen.colour()));
    gc.setLineAttributes(new LineAttributes((float) pen.width(), SWT.CAP_ROUND, SWT.JOIN_ROUND));
    gc.drawPath(path);
  }

  private static void write(GC gc, Shape.Text text, Point origin, double scale) {
    double pixelsPerEm = FONT_POINTS * gc.getDevice().getDPI().y / 72.0;
    place(gc, origin.plus(text.at().times(scale)), scale * text.size() / pixelsPerEm);
    org.eclipse.swt.graphics.Point extent = gc.textExtent(text.text(), SWT.NONE);
    gc.setForeground(color(text.colour()));
    gc.drawText(text.text(), text.centred() ? -extent.x / 2 : 0, -extent.y / 2, true);
    place(gc, origin, scale);
  }

  private static void place(GC gc, Point origin, double scale) {
    float s = (float) scale;
    Transform transform =
        new Transform(gc.getDevice(), s, 0, 0, s, (float) origin.x(), (float) origin.y());
    gc.setTransform(transform);
    transform.dispose();
  }

  private static Color color(int rgb) {
    return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }
}
