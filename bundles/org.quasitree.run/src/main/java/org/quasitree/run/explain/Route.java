package org.quasitree.run.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.quasitree.model.Network;
import org.quasitree.solver.Unbounded;

/**
 * The heart of a ray, in the direction of its flow: a cycle if the ray has one, or else its longest
 * path.
 */
final class Route {
  private static final int NONE = -1;

  private final Unbounded ray;
  private final Network network;
  private final List<Integer> moving = new ArrayList<>();
  private List<Integer> arcs = List.of();
  private boolean cycle;

  Route(Unbounded ray) {
    this.ray = ray;
    network = ray.network();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (ray.rate(arc) != 0) {
        moving.add(arc);
      }
    }
    int[] out = new int[network.nodeCount()];
    int[] in = new int[network.nodeCount()];
    Arrays.fill(out, NONE);
    Arrays.fill(in, NONE);
    for (int arc : moving) {
      keepFaster(out, from(arc), arc);
      keepFaster(in, to(arc), arc);
    }
    // A cycle that makes flow has an arc out of it, and one that swallows flow has an arc into it.
    // Walking against the flow cannot miss the first kind, nor walking with it the second.
    if (!findCycle(in, false) && !findCycle(out, true)) {
      findPath(in, out);
    }
  }

  /** Every arc of the ray, in the model's order. */
  List<Integer> moving() {
    return moving;
  }

  List<Integer> arcs() {
    return arcs;
  }

  boolean isCycle() {
    return cycle;
  }

  /** The nodes passed, both ends included. */
  List<Integer> stops() {
    List<Integer> stops = new ArrayList<>(List.of(from(arcs.get(0))));
    for (int arc : arcs) {
      stops.add(to(arc));
    }
    return stops;
  }

  /** What arrives at the end for each unit that sets out. */
  double gain() {
    double product = 1;
    for (int arc : arcs) {
      double multiplier = network.gain(arc) / network.draw(arc);
      product *= ray.rate(arc) > 0 ? multiplier : 1 / multiplier;
    }
    return product;
  }

  private boolean findCycle(int[] next, boolean forwards) {
    int[] walkOf = new int[next.length];
    for (int start = 0; start < next.length; start++) {
      int node = start;
      while (node != Network.OUTSIDE && next[node] != NONE && walkOf[node] == 0) {
        walkOf[node] = start + 1;
        node = forwards ? to(next[node]) : from(next[node]);
      }
      if (node != Network.OUTSIDE && walkOf[node] == start + 1) {
        arcs = cycleThrough(node, next, forwards);
        cycle = true;
        return true;
      }
    }
    return false;
  }

  private List<Integer> cycleThrough(int start, int[] next, boolean forwards) {
    List<Integer> found = new ArrayList<>();
    int node = start;
    do {
      found.add(next[node]);
      node = forwards ? to(next[node]) : from(next[node]);
    } while (node != start);
    if (!forwards) {
      Collections.reverse(found);
    }
    return found;
  }

  private void findPath(int[] in, int[] out) {
    boolean[] walked = new boolean[out.length];
    for (int first : moving) {
      if (from(first) == Network.OUTSIDE || in[from(first)] == NONE) {
        List<Integer> path = new ArrayList<>(List.of(first));
        for (int node = to(first);
            node != Network.OUTSIDE && out[node] != NONE && !walked[node];
            node = to(out[node])) {
          walked[node] = true;
          path.add(out[node]);
        }
        arcs = path.size() > arcs.size() ? path : arcs;
      }
    }
  }

  private void keepFaster(int[] arcAt, int node, int arc) {
    if (node != Network.OUTSIDE
        && (arcAt[node] == NONE || Math.abs(ray.rate(arc)) > Math.abs(ray.rate(arcAt[node])))) {
      arcAt[node] = arc;
    }
  }

  private int from(int arc) {
    return ray.rate(arc) > 0 ? network.tail(arc) : network.head(arc);
  }

  private int to(int arc) {
    return ray.rate(arc) > 0 ? network.head(arc) : network.tail(arc);
  }
}
