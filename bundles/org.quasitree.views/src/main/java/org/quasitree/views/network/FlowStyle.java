package org.quasitree.views.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quasitree.run.explain.Amounts;
import org.quasitree.solver.Optimal;
import org.quasitree.views.common.Numbers;
import org.quasitree.views.common.Usage;
import org.quasitree.views.diagram.ArcLook;
import org.quasitree.views.diagram.Excerpt;
import org.quasitree.views.diagram.Legend;
import org.quasitree.views.diagram.NodeLook;
import org.quasitree.views.diagram.Style;
import org.quasitree.views.scene.Hue;
import org.quasitree.views.scene.Pen;
import org.quasitree.views.scene.Scene;

/** Draws an optimal solution: width for flow, dashes for idle arcs and a bar on full ones. */
final class FlowStyle implements Style {
  private static final double THINNEST = 1.4;
  private static final double THICKEST = 7;
  private static final Pen IDLE = new Pen(Hue.TEXT.at(0.42), 1, Pen.Dash.DASHED);

  private final Optimal solution;
  private final ModelLooks looks;
  private final double largest;

  FlowStyle(Optimal solution, Excerpt excerpt) {
    this.solution = solution;
    looks = new ModelLooks(solution.network(), excerpt);
    largest =
        Arrays.stream(excerpt.arcs())
            .mapToDouble(arc -> Math.abs(solution.flow(arc)))
            .max()
            .orElse(0);
  }

  @Override
  public NodeLook node(int node) {
    return looks.node(node);
  }

  @Override
  public ArcLook arc(int arc) {
    Usage usage = Usage.of(solution, arc);
    if (usage == Usage.IDLE) {
      return looks.arc(arc, IDLE, ArcLook.Rank.BACKGROUND, "");
    }
    double flow = solution.flow(arc);
    // The root keeps small flows apart from each other where a few are far larger.
    double width = THINNEST + (THICKEST - THINNEST) * Math.sqrt(Math.abs(flow) / largest);
    Pen pen = Pen.solid((isFull(arc) ? Hue.FULL : Hue.FLOW).solid(), width);
    return looks.arc(arc, pen, ArcLook.Rank.NORMAL, Numbers.brief(flow)).withBar(isFull(arc));
  }

  private boolean isFull(int arc) {
    Usage usage = Usage.of(solution, arc);
    return usage == Usage.FULL || usage == Usage.FIXED;
  }

  @Override
  public List<Legend.Entry> legend() {
    List<Legend.Entry> entries = new ArrayList<>();
    entries.add(Legend.Entry.arc(sample(Pen.solid(Hue.FLOW.solid(), 4)), "wider is more flow"));
    if (looks.anyArc(this::isFull)) {
      entries.add(Legend.Entry.arc(sample(Pen.solid(Hue.FULL.solid(), 2.5)).withBar(true), "full"));
    }
    if (looks.anyArc(arc -> Usage.of(solution, arc) == Usage.IDLE)) {
      entries.add(Legend.Entry.arc(sample(IDLE), "idle"));
    }
    return looks.legend(entries);
  }

  private static ArcLook sample(Pen pen) {
    return ArcLook.of(pen, ArcLook.Head.SOLID, ArcLook.Rank.NORMAL);
  }

  @Override
  public String widestCaption() {
    return looks.widestCaption();
  }

  @Override
  public String describe(Scene.Part part) {
    int index = part.index();
    if (part.isNode()) {
      return looks.describe(part)
          + "\nbalance "
          + Amounts.of(solution.balance(index))
          + ", price "
          + Amounts.of(solution.price(index));
    }
    double flow = solution.flow(index);
    double arrives = flow * solution.network().gain(index);
    return looks.describe(part)
        + "\n"
        + Usage.of(solution, index).words()
        + ": flow "
        + Amounts.of(flow)
        + (arrives == flow ? "" : ", arrives " + Amounts.of(arrives))
        + ", reduced cost "
        + Amounts.of(solution.reducedCost(index));
  }
}
