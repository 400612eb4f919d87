package org.quasitree.views.basis;

import java.util.List;
import java.util.Set;
import org.quasitree.model.Network;
import org.quasitree.solver.ArcState;
import org.quasitree.solver.trace.Pivot;
import org.quasitree.views.diagram.Excerpt;
import org.quasitree.views.diagram.Style;
import org.quasitree.views.drawing.Motif;
import org.quasitree.views.scene.Scene;

/** A step as something to draw. In a large network, the drawing follows the pivot. */
record StepMotif(Network network, Step step, Set<Scene.Part> selection) implements Motif {
  @Override
  public List<Scene.Part> focus() {
    Pivot pivot = step.pivot();
    if (pivot != null) {
      return List.of(part(pivot.entering()), part(pivot.leaving()));
    }
    return List.of(selection.stream().findFirst().orElse(part(0)));
  }

  private Scene.Part part(int column) {
    return column < network.arcCount()
        ? Scene.Part.arc(column)
        : Scene.Part.node(column - network.arcCount());
  }

  /** The same at every step, so that the two stages of a pivot show the same neighbourhood. */
  @Override
  public double weight(int arc) {
    Pivot pivot = step.pivot();
    return (pivot == null ? step.basis() : pivot.after()).state()[arc] == ArcState.BASIC ? 1 : 0;
  }

  @Override
  public Style style(Excerpt excerpt) {
    return new BasisStyle(network, step);
  }
}
