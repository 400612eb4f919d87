package org.quasitree.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;

/** Notices edits in a viewer, whichever document it shows. */
@NonNullByDefault({})
final class TextWatcher implements IDocumentListener, ITextInputListener {
  private final ITextViewer viewer;
  private final Runnable onEdit;
  private final Runnable onInput;
  private IDocument watched;

  TextWatcher(ITextViewer viewer, Runnable onEdit, Runnable onInput) {
    this.viewer = viewer;
    this.onEdit = onEdit;
    this.onInput = onInput;
    viewer.addTextInputListener(this);
    watch(viewer.getDocument());
  }

  void stop() {
    viewer.removeTextInputListener(this);
    watch(null);
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
    watch(null);
  }

  @Override
  public void inputDocumentChanged(IDocument before, IDocument after) {
    watch(after);
    onInput.run();
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    // Only the text after the change matters.
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    onEdit.run();
  }

  private void watch(IDocument document) {
    if (watched != null) {
      watched.removeDocumentListener(this);
    }
    watched = document;
    if (document != null) {
      document.addDocumentListener(this);
    }
  }
}
