package org.quasitree.views.basis;

import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.quasitree.views.canvas.SceneCanvas;
import org.quasitree.views.common.Icons;
import org.quasitree.views.drawing.DrawingPane;

/**
 * Shows or hides the table of arrays. Until the user chooses, a table that lies under the drawing
 * gives way when it would leave the drawing too small to read.
 */
final class ArraysToggle extends Action {
  private static final double READABLE_ZOOM = 0.5;

  private final SashForm sash;
  private final DrawingPane pane;
  private boolean chosen;

  ArraysToggle(SashForm sash, DrawingPane pane) {
    super("Show the Arrays", AS_CHECK_BOX);
    this.sash = sash;
    this.pane = pane;
    setImageDescriptor(Icons.named("arrays"));
    setChecked(true);
    sash.addListener(
        SWT.Resize,
        event -> {
          if (sash.getOrientation() == SWT.HORIZONTAL) {
            offerAgain();
          }
        });
  }

  @Override
  public void run() {
    chosen = true;
    show(isChecked());
  }

  void offerAgain() {
    if (!chosen) {
      show(true);
    }
  }

  void giveWayIfNeeded() {
    SceneCanvas canvas = pane.canvas();
    if (!chosen
        && sash.getOrientation() == SWT.VERTICAL
        && canvas.isFitting()
        && canvas.viewport().zoom() < READABLE_ZOOM) {
      show(false);
    }
  }

  private void show(boolean shown) {
    setChecked(shown);
    sash.setMaximizedControl(shown ? null : pane.control());
  }
}
