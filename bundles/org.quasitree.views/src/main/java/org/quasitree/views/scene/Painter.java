package org.quasitree.views.scene;

/** A surface that shapes are drawn on: a screen, an image or an SVG file. */
public interface Painter {
  void line(Shape.Line line);

  void polygon(Shape.Polygon polygon);

  void plate(Shape.Plate plate);

  void words(Shape.Words words);
}
