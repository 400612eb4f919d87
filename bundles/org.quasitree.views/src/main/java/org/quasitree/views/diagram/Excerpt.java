package org.quasitree.views.diagram;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quasitree.model.Network;
import org.quasitree.views.scene.Scene;

/**
 * The nodes and arcs of a network that are drawn, in the model's order. Both ends of each arc are
 * among the nodes.
 *
 * @param hidden for each of these nodes, how many of its arcs are left out
 * @param subject what a neighbourhood surrounds, such as "node Lake"; empty for the whole network
 */
public record Excerpt(int[] nodes, int[] arcs, int[] hidden, String subject) {
  private static final int MOST_NODES = 120;
  private static final int MOST_ARCS = 240;

  /** Whether a network is small enough to be laid out in a moment and still be read. */
  public static boolean fitsWhole(Network network) {
    return network.nodeCount() <= MOST_NODES && network.arcCount() <= MOST_ARCS;
  }

  public static Excerpt whole(Network network) {
    return new Excerpt(
        IntStream.range(0, network.nodeCount()).toArray(),
        IntStream.range(0, network.arcCount()).toArray(),
        new int[network.nodeCount()],
        "");
  }

  public boolean isWhole() {
    return subject.isEmpty();
  }

  /** A node's place among those drawn; negative if it is left out. */
  public int vertexOf(int node) {
    return Arrays.binarySearch(nodes, node);
  }

  /** Whether a part is a node that is drawn without some of its arcs. */
  public boolean hidesArcsOf(Scene.Part part) {
    int vertex = part.isNode() ? vertexOf(part.index()) : -1;
    return vertex >= 0 && hidden[vertex] > 0;
  }
}
