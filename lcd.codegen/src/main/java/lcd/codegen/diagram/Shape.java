package lcd.codegen.diagram;

import java.util.List;

/** One mark of a drawing. Lengths are in pixels, and colours are {@code 0xRRGGBB}. */
public sealed interface Shape {
  /** How an outline is drawn. */
  record Pen(int colour, double width) {}

  /** A straight line. */
  record Line(Point from, Point to, Pen pen) implements Shape {}

  /** A filled circle. A viewer may show the note, which may be empty, under the pointer. */
  record Circle(Point centre, double radius, int fill, Pen pen, String note) implements Shape {}

  /** A filled polygon. */
  record Polygon(List<Point> corners, int fill, Pen pen) implements Shape {}

  /** One line of text, whose middle is level with {@code at}. It starts there, or is centred. */
  record Text(Point at, String text, double size, int colour, boolean centred) implements Shape {}
}
