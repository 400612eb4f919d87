package org.quasitree.solver.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.model.Sense;

/** A network as plain lists, to be changed, printed as a model, and read back. */
public record Sketch(Sense sense, List<Node> nodes, List<Arc> arcs) {
  public static final double INF = Double.POSITIVE_INFINITY;

  /** The range of a node's balance. */
  public record Node(double low, double high) {}

  /** An arc, whose id gives it the same name whichever others are added or removed. */
  public record Arc(
      int id, int tail, int head, double cost, double gain, double draw, double min, double max) {
    public Arc withEnds(int from, int to) {
      return new Arc(id, from, to, cost, gain, draw, min, max);
    }

    public Arc withCost(double value) {
      return new Arc(id, tail, head, value, gain, draw, min, max);
    }

    public Arc withFactors(double newGain, double newDraw) {
      return new Arc(id, tail, head, cost, newGain, newDraw, min, max);
    }

    public Arc withBounds(double newMin, double newMax) {
      return new Arc(id, tail, head, cost, gain, draw, newMin, newMax);
    }
  }

  public Network build() {
    NetworkBuilder builder = new NetworkBuilder().sense(sense);
    for (Node node : nodes) {
      builder.range(builder.node(name(builder.nodeCount())), node.low, node.high);
    }
    for (Arc arc : arcs) {
      builder
          .arc(arc.tail, arc.head)
          .name("a" + arc.id)
          .cost(arc.cost)
          .gain(arc.gain)
          .draw(arc.draw)
          .min(arc.min)
          .max(arc.max)
          .add();
    }
    return builder.build();
  }

  public Sketch withNodes(List<Node> value) {
    return new Sketch(sense, value, arcs);
  }

  public Sketch withArcs(List<Arc> value) {
    return new Sketch(sense, nodes, value);
  }

  public Sketch mapArcs(UnaryOperator<Arc> change) {
    return withArcs(arcs.stream().map(change).toList());
  }

  public Sketch withNode(int index, Node node) {
    List<Node> changed = new ArrayList<>(nodes);
    changed.set(index, node);
    return withNodes(changed);
  }

  public Sketch withArc(int index, Arc arc) {
    List<Arc> changed = new ArrayList<>(arcs);
    changed.set(index, arc);
    return withArcs(changed);
  }

  /** Reads what {@link #toString} writes, and skips comments. */
  public static Sketch parse(String text) {
    Sense sense = Sense.MINIMIZE;
    List<Node> nodes = new ArrayList<>();
    List<Arc> arcs = new ArrayList<>();
    for (String line : text.lines().toList()) {
      List<String> words = List.of(line.trim().split(" +"));
      if (words.get(0).equals("maximize")) {
        sense = Sense.MAXIMIZE;
      } else if (words.get(0).equals("node")) {
        double low = after(words, "demand", 0);
        nodes.add(new Node(low, after(words, "..", low)));
      } else if (words.get(0).equals("arc")) {
        arcs.add(
            new Arc(
                arcs.size(),
                end(words.get(1)),
                end(words.get(3)),
                after(words, "cost", 0),
                after(words, "gain", 1),
                after(words, "draw", 1),
                after(words, "min", 0),
                after(words, "max", INF)));
      }
    }
    return new Sketch(sense, nodes, arcs);
  }

  /** Returns the network in the model language. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(sense == Sense.MAXIMIZE ? "maximize\n" : "");
    for (int v = 0; v < nodes.size(); v++) {
      Node node = nodes.get(v);
      text.append("node ").append(name(v));
      text.append(unless("demand", node.low, node.high == 0 ? 0 : Double.NaN));
      text.append(unless("..", node.high, node.low)).append('\n');
    }
    for (Arc arc : arcs) {
      text.append("arc ").append(name(arc.tail)).append(" -> ").append(name(arc.head));
      text.append(unless("cost", arc.cost, 0)).append(unless("gain", arc.gain, 1));
      text.append(unless("draw", arc.draw, 1)).append(unless("min", arc.min, 0));
      text.append(unless("max", arc.max, INF)).append('\n');
    }
    return text.toString();
  }

  private static String unless(String word, double value, double usual) {
    String number = Double.toString(value).replace("Infinity", "inf").replaceAll("\\.0$", "");
    return value == usual ? "" : " " + word + " " + number;
  }

  private static double after(List<String> words, String word, double usual) {
    int at = words.indexOf(word);
    return at < 0 ? usual : Double.parseDouble(words.get(at + 1).replace("inf", "Infinity"));
  }

  private static String name(int node) {
    return node == Network.OUTSIDE ? "*" : "n" + node;
  }

  private static int end(String name) {
    return name.equals("*") ? Network.OUTSIDE : Integer.parseInt(name.substring(1));
  }
}
