package org.quasitree.views.scene;

/** One mark in a drawing. */
public sealed interface Shape {
  Box bounds();

  void paint(Painter painter);

  /** How far a point is from the mark; 0 on it. */
  default double distanceTo(Spot spot) {
    return bounds().contains(spot) ? 0 : Double.POSITIVE_INFINITY;
  }

  /** An open line. */
  record Line(Route route, Pen pen) implements Shape {
    @Override
    public Box bounds() {
      return route.bounds().grown(pen.width() / 2);
    }

    @Override
    public void paint(Painter painter) {
      painter.line(this);
    }

    @Override
    public double distanceTo(Spot spot) {
      return route.distanceTo(spot);
    }
  }

  /** A closed, filled figure. */
  record Polygon(Route corners, Ink fill, Pen outline) implements Shape {
    @Override
    public Box bounds() {
      return corners.bounds().grown(outline.width() / 2);
    }

    @Override
    public void paint(Painter painter) {
      painter.polygon(this);
    }
  }

  /** A filled box with rounded corners. */
  record Plate(Box bounds, double radius, Ink fill, Pen outline) implements Shape {
    /** A plate with no outline to be seen. */
    public static Plate plain(Box bounds, double radius, Ink fill) {
      return new Plate(bounds, radius, fill, Pen.solid(fill, 1));
    }

    @Override
    public void paint(Painter painter) {
      painter.plate(this);
    }
  }

  /** One line of text, centred in its bounds. */
  record Words(Box bounds, String text, Face face, Ink ink) implements Shape {
    public static Words centred(Spot centre, String text, Face face, Ink ink, Ruler ruler) {
      return new Words(
          Box.around(centre, ruler.width(text, face), face.lineHeight()), text, face, ink);
    }

    /** The same text, squeezed if it is wider than this. */
    public Words within(double width) {
      return new Words(
          Box.around(bounds.centre(), Math.min(width, bounds.width()), bounds.height()),
          text,
          face,
          ink);
    }

    @Override
    public void paint(Painter painter) {
      painter.words(this);
    }
  }
}
