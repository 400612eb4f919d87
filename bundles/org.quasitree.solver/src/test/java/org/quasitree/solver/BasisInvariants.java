package org.quasitree.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quasitree.model.Network;
import org.quasitree.solver.trace.BasisSnapshot;

/** What must be true of every basis, checked against the network alone. */
record BasisInvariants(Network network, BasisSnapshot basis) {
  private static final double TOLERANCE = 1e-7;

  void check(int phase) {
    eachNodeHasABasicColumnToItsPredecessor();
    cyclesAreMarked();
    threadIsAPreOrder();
    neighboursAreTheBasicArcs();
    valuesBalanceEveryNode();
    othersRestAtTheirBounds();
    if (phase == 2) {
      flowsAreFeasibleAndBasicColumnsBreakEven();
    }
  }

  private void eachNodeHasABasicColumnToItsPredecessor() {
    int[] basic = columns().filter(j -> basis.state()[j] == ArcState.BASIC).toArray();
    assertArrayEquals(basic, Arrays.stream(basis.column()).sorted().toArray());
    for (int node = 0; node < network.nodeCount(); node++) {
      int j = basis.column()[node];
      assertArrayEquals(
          IntStream.of(node, basis.predecessor()[node]).distinct().sorted().toArray(),
          nodes().filter(v -> entry(j, v) != 0).toArray());
    }
  }

  private void cyclesAreMarked() {
    for (int node : nodes().toArray()) {
      assertEquals(isAbove(node, basis.predecessor()[node]), basis.onCycle()[node]);
    }
  }

  /** The thread goes round each quasi-tree once, and lists each hanging subtree in one piece. */
  private void threadIsAPreOrder() {
    int[] thread = basis.thread();
    assertArrayEquals(nodes().toArray(), Arrays.stream(thread).sorted().toArray());
    for (int node : nodes().toArray()) {
      int[] below = nodes().filter(v -> isAbove(node, v)).toArray();
      int[] visited =
          IntStream.iterate(node, v -> thread[v]).limit(below.length).sorted().toArray();
      assertArrayEquals(below, visited, "the thread from node " + node);
    }
  }

  private void neighboursAreTheBasicArcs() {
    for (int node : nodes().toArray()) {
      List<Integer> expected = new ArrayList<>(List.of(basis.predecessor()[node]));
      nodes().filter(v -> basis.predecessor()[v] == node).forEach(expected::add);
      assertEquals(
          expected.stream().filter(v -> v != node).sorted().toList(),
          Arrays.stream(basis.neighbours()[node]).filter(v -> v != node).sorted().boxed().toList());
    }
  }

  private void valuesBalanceEveryNode() {
    for (int node : nodes().toArray()) {
      assertEquals(
          0, columns().mapToDouble(j -> entry(j, node) * basis.value()[j]).sum(), TOLERANCE);
    }
  }

  private void othersRestAtTheirBounds() {
    for (int j : columns().toArray()) {
      double expected =
          switch (basis.state()[j]) {
            case BASIC -> basis.value()[j];
            case LOWER -> lower(j);
            case UPPER -> upper(j);
            case FREE -> 0;
          };
      assertEquals(expected, basis.value()[j], TOLERANCE);
    }
  }

  private void flowsAreFeasibleAndBasicColumnsBreakEven() {
    for (int j : columns().toArray()) {
      double value = basis.value()[j];
      assertTrue(value >= lower(j) - TOLERANCE && value <= upper(j) + TOLERANCE, "column " + j);
    }
    for (int j : basis.column()) {
      double worth = nodes().mapToDouble(v -> entry(j, v) * basis.potential()[v]).sum();
      assertEquals(j < network.arcCount() ? network.cost(j) : 0, worth, TOLERANCE);
    }
  }

  /** Returns whether the predecessors lead from one node to the other. */
  private boolean isAbove(int upper, int lower) {
    return IntStream.iterate(lower, v -> basis.predecessor()[v])
        .limit(network.nodeCount())
        .anyMatch(v -> v == upper);
  }

  private double entry(int j, int node) {
    if (j >= network.arcCount()) {
      return j - network.arcCount() == node ? -1 : 0;
    }
    return (network.head(j) == node ? network.gain(j) : 0)
        - (network.tail(j) == node ? network.draw(j) : 0);
  }

  private double lower(int j) {
    return j < network.arcCount() ? network.min(j) : network.low(j - network.arcCount());
  }

  private double upper(int j) {
    return j < network.arcCount() ? network.max(j) : network.high(j - network.arcCount());
  }

  private IntStream nodes() {
    return IntStream.range(0, network.nodeCount());
  }

  private IntStream columns() {
    return IntStream.range(0, network.arcCount() + network.nodeCount());
  }
}
