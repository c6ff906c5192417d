package lcd.dsl.ui.editor;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import lcd.dsl.ide.assist.Hover;
import lcd.dsl.ide.assist.Hovers;
import lcd.dsl.ide.document.Cancellable;
import lcd.dsl.ui.workspace.Sources;
import lcd.runtime.InputException;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;

/** Hovers. The editor calls it on a thread of its own, which it interrupts on an edit. */
public final class TextHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return new Region(offset, 0);
  }

  @Override
  public String getHoverInfo2(ITextViewer viewer, IRegion region) {
    IDocument text = viewer.getDocument();
    try {
      Optional<Hover> hover =
          Cancellable.call(() -> Hovers.at(Sources.parse(text), region.getOffset()), () -> false);
      return hover.map(TextHover::html).orElse(null);
    } catch (CancellationException e) {
      return null;
    } catch (InputException e) {
      return escape(e.getMessage());
    }
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still asks for it.
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new DefaultInformationControl(parent, false);
  }

  private static String html(Hover hover) {
    StringBuilder html = new StringBuilder("<b>" + escape(hover.heading()) + "</b>");
    hover.paragraphs().forEach(paragraph -> html.append("<br>").append(escape(paragraph)));
    return html.toString();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
