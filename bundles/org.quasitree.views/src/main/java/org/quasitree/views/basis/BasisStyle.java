package org.quasitree.views.basis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quasitree.model.Network;
import org.quasitree.run.explain.Amounts;
import org.quasitree.views.common.Numbers;
import org.quasitree.views.common.Wording;
import org.quasitree.views.diagram.ArcLook;
import org.quasitree.views.diagram.Legend;
import org.quasitree.views.diagram.NodeLook;
import org.quasitree.views.diagram.Style;
import org.quasitree.views.scene.Hue;
import org.quasitree.views.scene.Ink;
import org.quasitree.views.scene.Pen;
import org.quasitree.views.scene.Scene;

/**
 * Draws a step as Currin's figures do: basic arcs solid, the others dotted, arrows to predecessors.
 */
final class BasisStyle implements Style {

  private static final Ink ENTERING = Hue.SUPPLY.at(0.38);
  private static final Ink LEAVING = Hue.PROBLEM.at(0.3);
  private static final double TREE_WIDTH = 1.8;
  private static final double CYCLE_WIDTH = 4;
  private static final ArcLook NOT_BASIC =
      ArcLook.of(
          new Pen(Hue.TEXT.at(0.5), 1.2, Pen.Dash.DOTTED),
          ArcLook.Head.OPEN,
          ArcLook.Rank.BACKGROUND);

  private final Network network;
  private final Step step;

  /** For each basic column, the node that it joins to its predecessor. */
  private final Map<Integer, Integer> owners = new HashMap<>();

  BasisStyle(Network network, Step step) {
    this.network = network;
    this.step = step;
    IntStream.range(0, network.nodeCount())
        .filter(node -> !step.isRoot(node))
        .forEach(node -> owners.put(step.basis().column()[node], node));
  }

  private Hue hue(int node) {
    return step.forest().hueOf(node);
  }

  @Override
  public NodeLook node(int node) {
    boolean loose = step.forest().isLoose(node);
    String potential = "u = " + (loose ? "?" : Numbers.brief(step.potential(node)));
    ArcLook slack = column(network.arcCount() + node);
    return NodeLook.of(network.nodeName(node), potential, hue(node))
        .outlined(outline(hue(node), loose, step.isOnCycle(node)))
        .withRoundEnds(true)
        .badged(loose ? "tree" : "Q" + step.forest().treeOf(node))
        .ringed(slack.rank() == ArcLook.Rank.BACKGROUND ? null : slack);
  }

  private static Pen outline(Hue hue, boolean loose, boolean onCycle) {
    return loose
        ? new Pen(Ink.QUIET, 1.5, Pen.Dash.DASHED)
        : Pen.solid(ink(hue), onCycle ? 3 : 1.2);
  }

  @Override
  public String widestDetail(int node) {
    return "u = 88.88";
  }

  @Override
  public String widestCaption() {
    return "88.88";
  }

  @Override
  public ArcLook arc(int arc) {
    return column(arc);
  }

  private ArcLook column(int column) {
    Integer owner = owners.get(column);
    double value = step.basis().value()[column];
    String flow = Numbers.brief(Numbers.change(0, value));
    ArcLook look =
        owner == null
            ? NOT_BASIC.saying("", value == 0 ? "" : flow)
            : basic(column, owner).saying(flow, "");
    boolean entering = step.isEntering(column);
    if (!entering && !step.isLeaving(column)) {
      return look;
    }
    Pen pen = owner == null ? new Pen(Hue.TEXT.solid(), 1.8, Pen.Dash.DOTTED) : look.pen();
    String word = step.stage() == Step.Stage.BOUND_FLIP ? "flips" : entering ? "enters" : "leaves";
    return ArcLook.of(pen, ArcLook.Head.OPEN, ArcLook.Rank.HIGHLIGHT)
        .pointing(look.pointer())
        .glowing(entering ? ENTERING : LEAVING)
        .saying(word, flow);
  }

  private ArcLook basic(int column, int owner) {
    ArcLook look = line(hue(owner), step.isOnCycle(owner));
    if (step.basis().predecessor()[owner] == owner) {
      return look;
    }
    return look.pointing(
        network.tail(column) == owner ? ArcLook.Pointer.TO_HEAD : ArcLook.Pointer.TO_TAIL);
  }

  private static Ink ink(Hue hue) {
    return hue == Hue.TEXT ? Hue.TEXT.at(0.6) : hue.solid();
  }

  private static ArcLook line(Hue hue, boolean onCycle) {
    Pen pen = Pen.solid(ink(hue), onCycle ? CYCLE_WIDTH : TREE_WIDTH);
    return ArcLook.of(pen, ArcLook.Head.OPEN, ArcLook.Rank.NORMAL);
  }

  /** The same at every step, so that the drawing above it does not jump. */
  @Override
  public List<Legend.Entry> legend() {
    ArcLook basic = line(Hue.FLOW, false);
    return List.of(
        Legend.Entry.arc(basic, "basic"),
        Legend.Entry.arc(NOT_BASIC, "not basic"),
        Legend.Entry.arc(line(Hue.FLOW, true), "cycle"),
        Legend.Entry.ring(Pen.solid(Hue.FLOW.solid(), 3), "slack"),
        Legend.Entry.arc(basic.pointing(ArcLook.Pointer.TO_HEAD), "to predecessor"),
        Legend.Entry.badge("Q1", "quasi-tree"));
  }

  @Override
  public String describe(Scene.Part part) {
    int index = part.index();
    if (!part.isNode()) {
      return network.arcName(index)
          + "\n"
          + (owners.containsKey(index) ? "Basic" : "Not basic")
          + ", with flow "
          + Amounts.of(step.basis().value()[index])
          + "\n"
          + Wording.terms(network, index);
    }
    if (step.forest().isLoose(index)) {
      return network.nodeName(index) + "\nIn the tree that waits for the entering arc";
    }
    return network.nodeName(index)
        + (step.isOnCycle(index) ? "\nOn the cycle of Q" : "\nIn Q")
        + step.forest().treeOf(index)
        + ", with potential "
        + Amounts.of(step.potential(index))
        + "\nIts predecessor is "
        + network.nodeName(step.basis().predecessor()[index]);
  }
}
