package org.quasitree.views.common;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Tells a view when it comes into sight, and when an editor gains or loses unsaved changes. */
@NonNullByDefault({})
final class PartWatch implements IPartListener2, IPropertyListener {
  private final IViewPart view;
  private final Control control;
  private final Runnable changed;

  private PartWatch(IViewPart view, Control control, Runnable changed) {
    this.view = view;
    this.control = control;
    this.changed = changed;
  }

  /** Calls {@code changed} once soon, and then for as long as the control lives. */
  static void install(IViewPart view, Control control, Runnable changed) {
    PartWatch watch = new PartWatch(view, control, changed);
    IWorkbenchPage page = view.getSite().getPage();
    page.addPartListener(watch);
    Arrays.stream(page.getEditorReferences()).forEach(watch::partOpened);
    control.addListener(
        SWT.Dispose,
        event -> {
          page.removePartListener(watch);
          Arrays.stream(page.getEditorReferences())
              .forEach(editor -> editor.removePropertyListener(watch));
        });
    watch.tell();
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    if (part.getPart(false) == view) {
      tell();
    }
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      part.addPropertyListener(this);
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    part.removePropertyListener(this);
    tell();
  }

  @Override
  public void propertyChanged(Object source, int property) {
    if (property == IEditorPart.PROP_DIRTY) {
      tell();
    }
  }

  /** The page settles which parts are visible and open only after it has told its listeners. */
  private void tell() {
    control
        .getDisplay()
        .asyncExec(
            () -> {
              if (!control.isDisposed()) {
                changed.run();
              }
            });
  }
}
