package lcd.dsl.ide.document;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A stretch of text, counted in UTF-16 units from the start of the file. */
public record Span(int offset, int length) {
  /** Returns the span from one offset up to another. */
  public static Span between(int start, int end) {
    return new Span(start, end - start);
  }

  /** Returns the span of a node, without the spaces and comments around it. */
  public static Span of(INode node) {
    return new Span(node.getOffset(), node.getLength());
  }

  /** Returns the span of an element. */
  public static Span of(EObject element) {
    return of(NodeModelUtils.findActualNodeFor(element));
  }

  /** Returns the span of an element's feature, unless it is not written. */
  public static Optional<Span> of(EObject element, EStructuralFeature feature) {
    return NodeModelUtils.findNodesForFeature(element, feature).stream()
        .map(Span::of)
        .filter(span -> span.length > 0)
        .findFirst();
  }

  /** Returns the part of a text that the span covers. */
  public String in(String text) {
    return text.substring(offset, end());
  }

  /** Returns the offset after the last character. */
  public int end() {
    return offset + length;
  }

  /** Whether a cursor at this offset is inside the span or at either end of it. */
  public boolean touches(int cursor) {
    return offset <= cursor && cursor <= end();
  }
}
