package org.quasitree.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewer;

/**
 * A part of the editor that follows the text. The Generic Editor installs it as a reconciler, but
 * all such parts share the one analysis of their {@link Session}.
 */
@NonNullByDefault({})
public abstract class Feature implements IReconciler {
  /** Starts to follow a session, until that is disposed. */
  protected abstract void attach(Session session);

  @Override
  public final void install(ITextViewer viewer) {
    if (viewer instanceof ISourceViewer source) {
      attach(Session.start(source));
    }
  }

  @Override
  public final void uninstall() {
    // The session ends with the viewer's widget.
  }

  @Override
  public final IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
