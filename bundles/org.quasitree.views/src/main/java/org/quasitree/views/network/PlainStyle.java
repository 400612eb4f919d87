package org.quasitree.views.network;

import java.util.List;
import org.quasitree.views.diagram.ArcLook;
import org.quasitree.views.diagram.Legend;
import org.quasitree.views.diagram.NodeLook;
import org.quasitree.views.diagram.Style;
import org.quasitree.views.scene.Scene;

/** Draws a network for which the solver has no answer. */
record PlainStyle(ModelLooks looks) implements Style {
  @Override
  public NodeLook node(int node) {
    return looks.node(node);
  }

  @Override
  public ArcLook arc(int arc) {
    return looks.arc(arc, ModelLooks.PLAIN, ArcLook.Rank.NORMAL, "");
  }

  @Override
  public List<Legend.Entry> legend() {
    ArcLook sample = ArcLook.of(ModelLooks.PLAIN, ArcLook.Head.SOLID, ArcLook.Rank.NORMAL);
    return looks.legend(List.of(Legend.Entry.arc(sample, "arc, with no flow known")));
  }

  @Override
  public String widestCaption() {
    return looks.widestCaption();
  }

  @Override
  public String describe(Scene.Part part) {
    return looks.describe(part);
  }
}
