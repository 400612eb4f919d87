package org.quasitree.views.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Face;
import org.quasitree.views.scene.Hue;
import org.quasitree.views.scene.Ink;
import org.quasitree.views.scene.Pen;
import org.quasitree.views.scene.Route;
import org.quasitree.views.scene.Ruler;
import org.quasitree.views.scene.Shape;
import org.quasitree.views.scene.Spot;

/** The shapes that draw a node in a box. */
final class NodeShapes {
  private static final double RING_RADIUS = 9;

  private NodeShapes() {}

  static Shape plate(Box box, NodeLook look) {
    return new Shape.Plate(box, radius(box, look), look.fill(), look.outline());
  }

  static Shape glow(Box box, NodeLook look, Ink ink) {
    return Shape.Plate.plain(box.grown(4.5), radius(box, look) + 4.5, ink);
  }

  private static double radius(Box box, NodeLook look) {
    return look.rounded() ? Math.min(15, box.height() / 2) : 3;
  }

  /** The dot that stands for the world outside the network. */
  static Shape outside(Spot centre) {
    return new Shape.Plate(
        Box.around(centre, 9, 9), 4.5, Hue.PAPER.solid(), Pen.solid(Hue.TEXT.at(0.6), 1.3));
  }

  static List<Shape> of(Box box, NodeLook look, Ruler ruler) {
    List<Shape> shapes = new ArrayList<>();
    ArcLook ring = look.ring();
    if (ring != null) {
      shapes.addAll(ring(new Spot(box.right() - RING_RADIUS - 4, box.y() - 3), ring));
    }
    shapes.add(plate(box, look));
    Spot next = box.centre().minus(new Spot(0, look.textHeight() / 2));
    for (String line : look.title()) {
      Spot half = new Spot(0, Face.TITLE.lineHeight() / 2);
      shapes.add(Shape.Words.centred(next.plus(half), line, Face.TITLE, look.text(), ruler));
      next = next.plus(half.times(2));
    }
    if (!look.detail().isEmpty()) {
      Spot below = next.plus(new Spot(0, Face.NOTE.lineHeight() / 2));
      shapes.add(
          Shape.Words.centred(below, look.detail(), Face.NOTE, look.text().thinned(0.85), ruler)
              .within(box.width() - 6));
    }
    if (!look.badge().isEmpty()) {
      shapes.addAll(
          badge(
              new Spot(box.x() - 7, box.bottom() + 3), look.badge(), look.outline().ink(), ruler));
    }
    return shapes;
  }

  static List<Shape> ring(Spot centre, ArcLook look) {
    Route circle =
        new Route(
            IntStream.rangeClosed(0, 32)
                .mapToObj(i -> new Spot(Math.sin(i * Math.PI / 16), Math.cos(i * Math.PI / 16)))
                .map(unit -> centre.plus(unit.times(RING_RADIUS)))
                .toList());
    Shape line = new Shape.Line(circle, look.pen());
    Ink glow = look.glow();
    return glow == null
        ? List.of(line)
        : List.of(new Shape.Line(circle, Pen.solid(glow, look.pen().width() + 6)), line);
  }

  /** A small tag whose left end is at a point. */
  static List<Shape> badge(Spot left, String text, Ink ink, Ruler ruler) {
    double width = ruler.width(text, Face.TAG) + 8;
    Box box = new Box(left.x(), left.y() - 6.5, width, 13);
    return List.of(
        new Shape.Plate(box, 6.5, Hue.PAPER.solid(), Pen.solid(ink, 1)),
        Shape.Words.centred(box.centre(), text, Face.TAG, Hue.TEXT.at(0.85), ruler));
  }
}
