package org.quasitree.views.network;

import java.util.List;
import org.quasitree.model.Network;
import org.quasitree.solver.Unbounded;
import org.quasitree.views.common.Numbers;
import org.quasitree.views.diagram.ArcLook;
import org.quasitree.views.diagram.Legend;
import org.quasitree.views.diagram.NodeLook;
import org.quasitree.views.diagram.Style;
import org.quasitree.views.scene.Scene;

/** Lights the cycle or path along which an unbounded model earns without end. */
record RayStyle(Unbounded solution, ModelLooks looks) implements Style {
  @Override
  public NodeLook node(int node) {
    Network network = solution.network();
    boolean onRay =
        looks.anyArc(
            arc ->
                solution.rate(arc) != 0
                    && (network.tail(arc) == node || network.head(arc) == node));
    return onRay ? looks.node(node).outlined(Lit.OUTLINE) : looks.node(node).faded();
  }

  @Override
  public ArcLook arc(int arc) {
    double rate = solution.rate(arc);
    return rate == 0
        ? looks.arc(arc, ModelLooks.FAINT, ArcLook.Rank.BACKGROUND, "")
        : Lit.arc(looks, arc, (rate > 0 ? "+" : "") + Numbers.brief(rate));
  }

  @Override
  public List<Legend.Entry> legend() {
    return looks.legend(
        List.of(Legend.Entry.arc(Lit.SAMPLE, "can grow for ever, at the rates shown")));
  }

  @Override
  public String widestCaption() {
    return looks.widestCaption();
  }

  @Override
  public String describe(Scene.Part part) {
    boolean grows = !part.isNode() && solution.rate(part.index()) != 0;
    return looks.describe(part)
        + (grows
            ? "\ncan change for ever, at rate " + Numbers.signed(solution.rate(part.index()))
            : "");
  }
}
