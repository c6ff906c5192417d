package lcd.dsl.ui.editor;

import lcd.dsl.ui.workspace.Editors;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** Gives the Outline view a page for each editor of an {@code .lcd} file. */
public final class OutlineFactory implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object part, Class<T> type) {
    return Editors.of(part).map(OutlinePage::new).map(type::cast).orElse(null);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
