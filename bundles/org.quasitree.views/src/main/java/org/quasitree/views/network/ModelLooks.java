package org.quasitree.views.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.quasitree.model.Network;
import org.quasitree.run.explain.Amounts;
import org.quasitree.views.common.Numbers;
import org.quasitree.views.common.Wording;
import org.quasitree.views.diagram.ArcLook;
import org.quasitree.views.diagram.Excerpt;
import org.quasitree.views.diagram.Legend;
import org.quasitree.views.diagram.NodeLook;
import org.quasitree.views.scene.Hue;
import org.quasitree.views.scene.Pen;
import org.quasitree.views.scene.Scene;

/** The looks of a network as it is written, which every drawing of a result starts from. */
record ModelLooks(Network network, Excerpt excerpt) {
  static final Pen FAINT = Pen.solid(Hue.TEXT.at(0.3), 1);
  static final Pen PLAIN = Pen.solid(Hue.TEXT.at(0.62), 1.4);

  private enum Role {
    SUPPLY(Hue.SUPPLY),
    DEMAND(Hue.DEMAND),
    FREE(Hue.TEXT),
    JUNCTION(Hue.TEXT);

    private final Hue hue;

    Role(Hue hue) {
      this.hue = hue;
    }

    NodeLook look(String name, String detail) {
      NodeLook look = NodeLook.of(name, detail, hue).withRoundEnds(this != DEMAND);
      return this == FREE
          ? look.outlined(new Pen(look.outline().ink(), 1.3, Pen.Dash.DASHED))
          : look;
    }
  }

  private Role role(int node) {
    if (Double.isInfinite(network.low(node)) && Double.isInfinite(network.high(node))) {
      return Role.FREE;
    }
    if (network.low(node) == 0 && network.high(node) == 0) {
      return Role.JUNCTION;
    }
    return Wording.isSupply(network, node) ? Role.SUPPLY : Role.DEMAND;
  }

  NodeLook node(int node) {
    return role(node).look(network.nodeName(node), Wording.range(network, node, Numbers::brief));
  }

  /** An arc whose head, and the quiet part of whose caption, tell what it gains or loses. */
  ArcLook arc(int arc, Pen pen, ArcLook.Rank rank, String strong) {
    ArcLook.Head head = head(arc);
    String draw = network.draw(arc) == 1 ? "" : nearOne(network.draw(arc)) + "→";
    return ArcLook.of(pen, head, rank)
        .saying(strong, head == ArcLook.Head.SOLID ? "" : "×" + draw + nearOne(network.gain(arc)));
  }

  /** A multiplier of 1.0004 must not read as 1. */
  private static String nearOne(double multiplier) {
    return Math.abs(multiplier - 1) < 0.01 ? Amounts.of(multiplier) : Numbers.brief(multiplier);
  }

  private double multiplier(int arc) {
    return network.gain(arc) == network.draw(arc) ? 1 : network.gain(arc) / network.draw(arc);
  }

  private ArcLook.Head head(int arc) {
    double multiplier = multiplier(arc);
    return multiplier == 1
        ? ArcLook.Head.SOLID
        : multiplier < 1 ? ArcLook.Head.HOLLOW : ArcLook.Head.DOUBLE;
  }

  /** Some entries, and after them those for the arrowheads that occur. */
  List<Legend.Entry> legend(List<Legend.Entry> first) {
    List<Legend.Entry> entries = new ArrayList<>(first);
    for (ArcLook.Head head : List.of(ArcLook.Head.HOLLOW, ArcLook.Head.DOUBLE)) {
      if (anyArc(arc -> head(arc) == head)) {
        entries.add(
            Legend.Entry.arc(
                ArcLook.of(PLAIN, head, ArcLook.Rank.NORMAL),
                head == ArcLook.Head.HOLLOW ? "loses" : "gains"));
      }
    }
    return entries;
  }

  String widestCaption() {
    return anyArc(arc -> multiplier(arc) != 1) ? "88.88 ×0.88" : "88,888";
  }

  boolean anyArc(IntPredicate test) {
    return Arrays.stream(excerpt.arcs()).anyMatch(test);
  }

  String describe(Scene.Part part) {
    int index = part.index();
    if (part.isNode()) {
      String range = Wording.range(network, index, Amounts::of);
      return network.nodeName(index) + (range.isEmpty() ? "" : "\n" + range);
    }
    String ends =
        Wording.end(network, network.tail(index))
            + " → "
            + Wording.end(network, network.head(index));
    return network.arcName(index)
        + (network.isNamed(index) ? ": " + ends : "")
        + "\n"
        + Wording.terms(network, index);
  }
}
