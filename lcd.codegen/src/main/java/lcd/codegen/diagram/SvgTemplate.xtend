package lcd.codegen.diagram

import static extension lcd.codegen.diagram.SvgText.*

/** Prints a drawing as SVG. */
package final class SvgTemplate {
  private new() {
  }

  def static CharSequence print(Drawing it) '''
    <?xml version="1.0" encoding="UTF-8"?>
    <svg xmlns="http://www.w3.org/2000/svg" width="«width.number»" height="«height.number»" viewBox="0 0 «width.number» «height.number»" font-family="sans-serif" stroke-linecap="round" stroke-linejoin="round">
      <title>«title.escaped»</title>
      <rect width="100%" height="100%" fill="#ffffff"/>
      «FOR shape : shapes»
        «element(shape)»
      «ENDFOR»
    </svg>
  '''

  def private static CharSequence element(Shape it) {
    switch it {
      Shape.Line: '''<line x1="«from.x.number»" y1="«from.y.number»" x2="«to.x.number»" y2="«to.y.number»" «stroke(pen)»/>'''
      Shape.Circle: '''<circle cx="«centre.x.number»" cy="«centre.y.number»" r="«radius.number»" fill="«fill.rgb»" «stroke(pen)»«IF note.empty»/>«ELSE»><title>«note.escaped»</title></circle>«ENDIF»'''
      Shape.Polygon: '''<polygon points="«FOR corner : corners SEPARATOR " "»«corner.x.number»,«corner.y.number»«ENDFOR»" fill="«fill.rgb»" «stroke(pen)»/>'''
      Shape.Text: '''<text x="«at.x.number»" y="«at.y.number»" dy="0.36em" font-size="«size.number»" fill="«colour.rgb»"«IF centred» text-anchor="middle"«ENDIF»>«text.escaped»</text>'''
    }
  }

  def private static CharSequence stroke(Shape.Pen it) '''stroke="«colour.rgb»" stroke-width="«width.number»"'''
}
