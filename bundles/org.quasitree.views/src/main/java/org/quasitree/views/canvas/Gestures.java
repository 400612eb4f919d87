package org.quasitree.views.canvas;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.scene.Spot;
import org.quasitree.views.scene.Viewport;

/** Turns the mouse and the keyboard on a canvas into zooming, panning, picking and dragging. */
public final class Gestures {
  public static final double ZOOM_STEP = 1.25;

  private static final double DRAG_THRESHOLD = 4;
  private static final double PAN_STEP = 48;

  /** What a view does about the parts of its drawing. */
  public interface Target {
    /** A click on a part, or on none. */
    void picked(Optional<Scene.Part> part);

    /** A double click, or the Enter key, on what was picked. */
    void opened();

    /** A node is being held at a distance from where it was taken, in the drawing's units. */
    void dragged(int node, Spot distance);

    void dropped();

    String describe(Scene.Part part);
  }

  private final SceneCanvas canvas;
  private final Target target;
  private @Nullable Spot pressedAt;
  private Optional<Scene.Part> pressedOn = Optional.empty();
  private Viewport pressedIn = Viewport.IDENTITY;
  private boolean moving;
  private boolean holdsNode;

  private Gestures(SceneCanvas canvas, Target target) {
    this.canvas = canvas;
    this.target = target;
  }

  public static void install(SceneCanvas canvas, Target target) {
    Gestures gestures = new Gestures(canvas, target);
    canvas.addListener(SWT.MouseDown, gestures::press);
    canvas.addListener(SWT.MouseMove, gestures::move);
    canvas.addListener(SWT.MouseUp, gestures::release);
    canvas.addListener(SWT.MouseDoubleClick, gestures::doubleClick);
    canvas.addListener(SWT.MouseWheel, gestures::wheel);
    canvas.addListener(SWT.KeyDown, gestures::key);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS
                    && event.detail != SWT.TRAVERSE_RETURN
                    && event.detail != SWT.TRAVERSE_ESCAPE);
  }

  private static Spot where(Event event) {
    return new Spot(event.x, event.y);
  }

  private void press(Event event) {
    canvas.setFocus();
    pressedOn = canvas.partAt(where(event));
    if (event.button == 3) {
      pressedOn.ifPresent(part -> target.picked(pressedOn));
      return;
    }
    pressedAt = where(event);
    pressedIn = canvas.viewport();
    moving = false;
    holdsNode = event.button == 1 && pressedOn.filter(Scene.Part::isNode).isPresent();
  }

  private void move(Event event) {
    Spot start = pressedAt;
    if (start == null) {
      hover(canvas.partAt(where(event)));
      return;
    }
    Spot distance = where(event).minus(start);
    moving |= distance.length() > DRAG_THRESHOLD;
    if (moving && holdsNode) {
      canvas.moveTo(pressedIn);
      target.dragged(pressedOn.orElseThrow().index(), distance.times(1 / pressedIn.zoom()));
    } else if (moving) {
      canvas.moveTo(pressedIn.panned(distance));
    }
  }

  private void hover(Optional<Scene.Part> part) {
    // In a tooltip, a single ampersand would mark a mnemonic.
    String tip = part.map(target::describe).map(text -> text.replace("&", "&&")).orElse(null);
    if (!Objects.equals(tip, canvas.getToolTipText())) {
      canvas.setToolTipText(tip);
      canvas.setCursor(tip == null ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    }
  }

  private void release(Event event) {
    if (pressedAt == null) {
      return;
    }
    pressedAt = null;
    if (moving && holdsNode) {
      target.dropped();
    } else if (!moving && event.button == 1) {
      target.picked(pressedOn);
    }
  }

  private void doubleClick(Event event) {
    pressedAt = null;
    if (event.button == 1 && canvas.partAt(where(event)).isPresent()) {
      target.opened();
    }
  }

  private void wheel(Event event) {
    canvas.moveTo(canvas.viewport().zoomed(Math.pow(ZOOM_STEP, event.count / 4.0), where(event)));
  }

  private void key(Event event) {
    switch (event.character) {
      case '+', '=' -> canvas.zoom(ZOOM_STEP);
      case '-' -> canvas.zoom(1 / ZOOM_STEP);
      case '0' -> canvas.fit();
      case SWT.CR -> target.opened();
      case SWT.ESC -> target.picked(Optional.empty());
      default -> pan(event.keyCode);
    }
  }

  private void pan(int key) {
    int right = key == SWT.ARROW_LEFT ? 1 : key == SWT.ARROW_RIGHT ? -1 : 0;
    int down = key == SWT.ARROW_UP ? 1 : key == SWT.ARROW_DOWN ? -1 : 0;
    if (right != 0 || down != 0) {
      canvas.moveTo(canvas.viewport().panned(new Spot(right, down).times(PAN_STEP)));
    }
  }
}
