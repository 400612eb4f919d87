package org.quasitree.views.basis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quasitree.solver.trace.BasisSnapshot;
import org.quasitree.views.scene.Hue;

/**
 * Which quasi-tree each node is in. A quasi-tree keeps its number and its colour from step to step,
 * for as long as its cycle lasts.
 *
 * @param trees the number of each node's quasi-tree, from 1; {@link #LOOSE} in the tree that waits
 *     for the entering column
 * @param hues the colour of each quasi-tree that has had more than one node
 */
record Forest(int[] trees, Map<Integer, Hue> hues) {
  private static final int LOOSE = 0;
  private static final List<Hue> HUES = List.of(Hue.FLOW, Hue.DEMAND, Hue.FULL, Hue.ACCENT);

  static Forest of(BasisSnapshot basis) {
    return new Forest(new int[basis.predecessor().length], Map.of()).joined(basis);
  }

  int treeOf(int node) {
    return trees[node];
  }

  boolean isLoose(int node) {
    return trees[node] == LOOSE;
  }

  Hue hueOf(int node) {
    return hues.getOrDefault(trees[node], Hue.TEXT);
  }

  long count() {
    return Arrays.stream(trees).filter(tree -> tree != LOOSE).distinct().count();
  }

  /** The forest after a pivot's first stage. */
  Forest loosened(int[] nodes) {
    int[] next = trees.clone();
    Arrays.stream(nodes).forEach(node -> next[node] = LOOSE);
    return new Forest(next, hues);
  }

  /** The forest in which each loose node has joined the quasi-tree that a basis puts it in. */
  Forest joined(BasisSnapshot basis) {
    int[] next = trees.clone();
    int[] predecessor = basis.predecessor();
    BitSet used = new BitSet();
    Arrays.stream(trees).forEach(used::set);
    Map<Integer, Hue> kept = new HashMap<>(hues);
    kept.keySet().removeIf(tree -> !used.get(tree));
    for (int node = 0; node < next.length; node++) {
      int top = node;
      while (next[top] == LOOSE && !basis.onCycle()[top]) {
        top = predecessor[top];
      }
      int number = next[top] == LOOSE ? used.nextClearBit(1) : next[top];
      used.set(number);
      for (int v = node; next[v] == LOOSE; v = predecessor[v]) {
        next[v] = number;
      }
      if (predecessor[node] != node && !kept.containsKey(number)) {
        kept.put(
            number,
            Collections.min(
                HUES, Comparator.comparingInt(hue -> Collections.frequency(kept.values(), hue))));
      }
    }
    return new Forest(next, kept.equals(hues) ? hues : kept);
  }
}
