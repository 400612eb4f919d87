package org.quasitree.views.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.views.layout.Layout;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Hue;
import org.quasitree.views.scene.Ink;
import org.quasitree.views.scene.Route;
import org.quasitree.views.scene.Ruler;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.scene.Shape;
import org.quasitree.views.scene.Spot;

/** Draws a laid-out excerpt in a style: glows at the back, then arcs, nodes and captions. */
public final class Composer {
  private static final Ink SELECTED = Hue.SELECTION.at(0.55);

  private final Excerpt excerpt;
  private final Layout layout;
  private final Ruler ruler;
  private final Set<Scene.Part> selection;
  private final List<Scene.Mark> glows = new ArrayList<>();
  private final List<Scene.Mark> marks = new ArrayList<>();

  /** What no caption may cover. */
  private final List<Box> obstacles = new ArrayList<>();

  private Composer(Excerpt excerpt, Layout layout, Ruler ruler, Set<Scene.Part> selection) {
    this.excerpt = excerpt;
    this.layout = layout;
    this.ruler = ruler;
    this.selection = selection;
  }

  public static Scene compose(
      Excerpt excerpt, Layout layout, Style style, Ruler ruler, Set<Scene.Part> selection) {
    Composer composer = new Composer(excerpt, layout, ruler, selection);
    List<ArcLook> looks = Arrays.stream(excerpt.arcs()).mapToObj(style::arc).toList();
    Comparator<Integer> prominence =
        Comparator.<Integer, ArcLook.Rank>comparing(edge -> looks.get(edge).rank())
            .thenComparingDouble(edge -> looks.get(edge).pen().width());
    List<Integer> edges = IntStream.range(0, looks.size()).boxed().toList();
    edges.stream().sorted(prominence).forEach(edge -> composer.addArc(edge, looks.get(edge)));
    composer.addNodes(style);
    CaptionPlacer placer = new CaptionPlacer(composer.obstacles, layout, looks);
    Captions captions =
        new Captions(edges.stream().sorted(prominence.reversed()).toList(), looks, placer, ruler);
    for (int edge : edges) {
      Scene.Part part = Scene.Part.arc(excerpt.arcs()[edge]);
      captions.shapes(edge).forEach(shape -> composer.marks.add(new Scene.Mark(shape, part)));
    }
    return new Scene(composer.glows).under(new Scene(composer.marks));
  }

  private void addArc(int edge, ArcLook look) {
    Scene.Part part = Scene.Part.arc(excerpt.arcs()[edge]);
    Route route = layout.routes().get(edge);
    Ink glow = selection.contains(part) ? SELECTED : look.glow();
    if (glow != null) {
      glows.add(new Scene.Mark(ArcShapes.glow(route, look, glow), null));
    }
    for (Shape shape : ArcShapes.of(route, look)) {
      marks.add(new Scene.Mark(shape, part));
    }
    obstacles.add(
        Box.around(route.at(route.length() - ArcShapes.headRoom(look) / 2), 1, 1)
            .grown(ArcShapes.headRoom(look) / 2));
    ArcShapes.pointer(route, look).ifPresent(shape -> addObstacle(shape, part));
  }

  private void addNodes(Style style) {
    for (int vertex = 0; vertex < layout.boxes().size(); vertex++) {
      Box box = layout.boxes().get(vertex);
      if (vertex >= excerpt.nodes().length) {
        addObstacle(NodeShapes.outside(box.centre()), null);
        continue;
      }
      Scene.Part part = Scene.Part.node(excerpt.nodes()[vertex]);
      NodeLook look = style.node(part.index());
      if (selection.contains(part)) {
        glows.add(new Scene.Mark(NodeShapes.glow(box, look, SELECTED), null));
      }
      NodeShapes.of(box, look, ruler).forEach(shape -> addObstacle(shape, part));
      if (excerpt.hidden()[vertex] > 0) {
        String more = String.format(Locale.ROOT, "+%,d", excerpt.hidden()[vertex]);
        Spot left = new Spot(box.x() - 7, box.y() - 3);
        NodeShapes.badge(left, more, Hue.TEXT.at(0.5), ruler)
            .forEach(shape -> addObstacle(shape, part));
      }
    }
  }

  private void addObstacle(Shape shape, Scene.@Nullable Part part) {
    marks.add(new Scene.Mark(shape, part));
    obstacles.add(shape.bounds());
  }
}
