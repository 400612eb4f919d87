package org.quasitree.ui.tests.views;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IViewPart;
import org.quasitree.ui.tests.harness.Widgets;
import org.quasitree.views.canvas.SceneCanvas;
import org.quasitree.views.scene.Hue;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.scene.Shape;
import org.quasitree.views.scene.Spot;

/** Reads the drawing of a view, and uses the mouse on it. */
record Sketch(SceneCanvas canvas) {
  static Sketch of(IViewPart view) {
    return new Sketch(Widgets.first(Widgets.of(view), SceneCanvas.class));
  }

  static List<String> words(Scene scene) {
    return scene.marks().stream()
        .map(Scene.Mark::shape)
        .filter(Shape.Words.class::isInstance)
        .map(shape -> ((Shape.Words) shape).text())
        .toList();
  }

  List<String> words() {
    return words(canvas.scene());
  }

  List<String> words(Scene.Part part) {
    return shapes(part, Shape.Words.class).stream().map(Shape.Words::text).toList();
  }

  <T extends Shape> List<T> shapes(Scene.Part part, Class<T> type) {
    return canvas.scene().marks().stream()
        .filter(mark -> part.equals(mark.part()))
        .map(Scene.Mark::shape)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  Shape.Line line(int arc) {
    return shapes(Scene.Part.arc(arc), Shape.Line.class).get(0);
  }

  Shape.Plate plate(int node) {
    return shapes(Scene.Part.node(node), Shape.Plate.class).get(0);
  }

  Spot centre(int node) {
    return plate(node).bounds().centre();
  }

  /** Whether the glow of the selection lies behind a node. */
  boolean isSelected(int node) {
    return canvas.scene().marks().stream()
        .anyMatch(
            mark ->
                mark.shape() instanceof Shape.Plate glow
                    && glow.fill().hue() == Hue.SELECTION
                    && glow.bounds().contains(centre(node)));
  }

  void click(Spot inDrawing) {
    drag(inDrawing, new Spot(0, 0));
  }

  /** Presses on a point of the drawing, and lets go some pixels away. */
  void drag(Spot inDrawing, Spot pixels) {
    Spot from = canvas.viewport().toWindow(inDrawing);
    send(SWT.MouseDown, from, 1);
    send(SWT.MouseMove, from.plus(pixels), 0);
    send(SWT.MouseUp, from.plus(pixels), 1);
  }

  void send(int type, Spot inWindow, int count) {
    Event event = new Event();
    event.x = (int) Math.round(inWindow.x());
    event.y = (int) Math.round(inWindow.y());
    event.button = 1;
    event.count = count;
    canvas.notifyListeners(type, event);
    ViewCase.rest();
  }
}
