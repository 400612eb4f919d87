package org.quasitree.editor.navigate;

import java.util.Optional;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.quasitree.editor.Feature;
import org.quasitree.editor.Session;

/**
 * Gives a model's editor a page in the Outline view. The adapter is registered in code: a declared
 * one would start this bundle for every text editor in someone's IDE.
 */
@NonNullByDefault({})
public final class OutlineSupport extends Feature {
  static {
    Platform.getAdapterManager().registerAdapters(new Pages(), ITextEditor.class);
  }

  @Override
  protected void attach(Session session) {
    // The view asks for a page when it wants one.
  }

  private static final class Pages implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
      if (adaptable instanceof ITextEditor editor && type == IContentOutlinePage.class) {
        Optional<Session> session = Session.of(editor.getAdapter(ITextViewer.class));
        return session.isEmpty() ? null : type.cast(new OutlinePage(session.get(), editor));
      }
      return null;
    }

    @Override
    public Class<?>[] getAdapterList() {
      return new Class<?>[] {IContentOutlinePage.class};
    }
  }
}
