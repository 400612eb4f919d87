package org.quasitree.views.drawing;

import java.io.IOException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.quasitree.views.layout.Pins;
import org.quasitree.views.scene.Spot;

/** The places of nodes that the user drags in a pane, and their way into the layout file. */
final class Dragging {
  @FunctionalInterface
  private interface Change {
    void apply() throws IOException, CoreException;
  }

  private final Control owner;
  private final Runnable redraw;

  /** The drawing as it was when a node was taken, for as long as the node is held. */
  private @Nullable Drawing taken;

  /** Pins that the file refuses stay here, so they last until the view closes. */
  private Drafter.@Nullable Unsaved unsaved;

  private String trouble = "";

  /** Calls {@code redraw} when a node has moved, and whenever a layout file changes. */
  Dragging(Control owner, Runnable redraw) {
    this.owner = owner;
    this.redraw = redraw;
    LayoutFollower.startOnce();
    Display display = owner.getDisplay();
    IResourceChangeListener listener =
        event -> {
          if (LayoutFile.anyIn(event.getDelta())) {
            later(display, redraw);
          }
        };
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    owner.addListener(
        SWT.Dispose,
        event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
  }

  boolean isUnderWay() {
    return taken != null;
  }

  Drafter.@Nullable Unsaved unsaved() {
    return unsaved;
  }

  /** Why the last change could not be saved, or nothing. */
  String trouble() {
    return trouble;
  }

  void forgetTrouble() {
    trouble = "";
  }

  void drag(Drawing onShow, int node, Spot distance) {
    Drawing held = taken;
    Drawing start = held == null ? onShow : held;
    taken = start;
    if (start.excerpt().vertexOf(node) >= 0) {
      Pins pins =
          start.pins().with(start.network().nodeName(node), start.centreOf(node).plus(distance));
      unsaved = new Drafter.Unsaved(start.model(), start.name(), pins);
      redraw.run();
    }
  }

  void drop() {
    Drafter.Unsaved moved = unsaved;
    taken = null;
    if (moved != null) {
      save(moved.model(), () -> LayoutFile.store(moved.model(), moved.drawing(), moved.pins()));
    }
  }

  void reset(Drawing drawing) {
    save(drawing.model(), () -> LayoutFile.forget(drawing.model(), drawing.name()));
  }

  private void save(IFile model, Change change) {
    Drafter.Unsaved saving = unsaved;
    Display display = owner.getDisplay();
    FileJob.run(
        "Saving the layout of " + model.getName(),
        model.getProject(),
        monitor -> {
          String failure = attempt(change);
          later(
              display,
              () -> {
                trouble = failure;
                unsaved = failure.isEmpty() && unsaved == saving ? null : unsaved;
                redraw.run();
              });
        });
  }

  private static String attempt(Change change) {
    try {
      change.apply();
      return "";
    } catch (IOException | CoreException e) {
      return "The layout could not be saved: " + e.getMessage();
    }
  }

  private void later(Display display, Runnable action) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed()) {
              action.run();
            }
          });
    }
  }
}
