package lcd.codegen.diagram;

import java.util.List;
import lcd.codegen.text.Printed;

/** A finished picture on a white page. Later shapes cover earlier ones. */
public record Drawing(String title, double width, double height, List<Shape> shapes) {
  /** Returns the picture as an SVG document. */
  public String svg() {
    return Printed.text(SvgTemplate.print(this));
  }
}
