package org.quasitree.views.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Face;
import org.quasitree.views.scene.Hue;
import org.quasitree.views.scene.Ink;
import org.quasitree.views.scene.Pen;
import org.quasitree.views.scene.Ruler;
import org.quasitree.views.scene.Shape;

/**
 * The words on arcs. Every bold part gets a place first; the quiet parts join them where there is
 * room.
 */
final class Captions {
  private static final double PADDING = 4;
  private static final double HEIGHT = Face.NOTE.lineHeight() + 1;

  /** What a quiet part is worth: a worse spot along its arc, but not hiding another line. */
  private static final double WORTH_OF_QUIET = 0.9;

  private final List<ArcLook> looks;
  private final Ruler ruler;
  private final CaptionPlacer placer;
  private final BitSet inFull = new BitSet();

  /** Places the captions of the edges, which come in order of importance. */
  Captions(List<Integer> edges, List<ArcLook> looks, CaptionPlacer placer, Ruler ruler) {
    this.looks = looks;
    this.ruler = ruler;
    this.placer = placer;
    for (int edge : edges) {
      if (strong(edge) > 0) {
        placer.place(edge, strong(edge) + 2 * PADDING, HEIGHT, Double.POSITIVE_INFINITY);
      }
    }
    for (int edge : edges) {
      if (quiet(edge) > 0) {
        double width = strong(edge) + quiet(edge) + (strong(edge) > 0 ? 3 : 2) * PADDING;
        double limit =
            WORTH_OF_QUIET + placer.placeOf(edge).map(CaptionPlacer.Place::cost).orElse(0.0);
        inFull.set(edge, placer.place(edge, width, HEIGHT, limit));
      }
    }
  }

  private double strong(int edge) {
    return ruler.width(looks.get(edge).caption().strong(), Face.STRONG_NOTE);
  }

  private double quiet(int edge) {
    return ruler.width(looks.get(edge).caption().quiet(), Face.NOTE);
  }

  List<Shape> shapes(int edge) {
    return placer.placeOf(edge).map(place -> shapes(edge, place.box())).orElse(List.of());
  }

  private List<Shape> shapes(int edge, Box box) {
    ArcLook look = looks.get(edge);
    Ink paper = Hue.PAPER.solid();
    Ink edging = look.rank() == ArcLook.Rank.BACKGROUND ? paper : look.pen().ink().thinned(0.6);
    List<Shape> shapes = new ArrayList<>();
    shapes.add(new Shape.Plate(box, 5, paper, Pen.solid(edging, 1)));
    if (strong(edge) > 0) {
      Box left = new Box(box.x() + PADDING, box.y(), strong(edge), HEIGHT);
      shapes.add(
          new Shape.Words(left, look.caption().strong(), Face.STRONG_NOTE, Hue.TEXT.solid()));
    }
    if (inFull.get(edge)) {
      Box right = new Box(box.right() - PADDING - quiet(edge), box.y(), quiet(edge), HEIGHT);
      shapes.add(new Shape.Words(right, look.caption().quiet(), Face.NOTE, Ink.QUIET));
    }
    return shapes;
  }
}
