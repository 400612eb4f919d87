package org.quasitree.views.diagram;

import java.util.List;
import org.quasitree.views.scene.Scene;

/** What a drawing says about a network: the look of each node and arc, and what the looks mean. */
public interface Style {
  NodeLook node(int node);

  ArcLook arc(int arc);

  /** The meanings of the looks in use. */
  List<Legend.Entry> legend();

  /** A part in words, for its tooltip. */
  String describe(Scene.Part part);

  /** A caption as wide as those that the layout should leave room for. */
  String widestCaption();

  /**
   * The widest second line that a node will have, so that its box need not change with the style.
   */
  default String widestDetail(int node) {
    return node(node).detail();
  }
}
