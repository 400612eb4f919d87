package org.quasitree.views.basis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.quasitree.model.Network;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Solver;
import org.quasitree.views.RandomNetworks;
import org.quasitree.views.scene.Pen;
import org.quasitree.views.table.Column;

class RecorderTest {
  private static void forEachStep(BiConsumer<Network, Step> check) {
    for (int seed = 0; seed < 60; seed++) {
      Network network = RandomNetworks.of(seed);
      Recorder.record(network, () -> {}).forEach(step -> check.accept(network, step));
    }
  }

  /**
   * Where the predecessors of a node lead in the end: the root of the loose tree, or a whole cycle.
   */
  private static Set<Integer> destination(Step step, int start) {
    List<Integer> path = new ArrayList<>();
    int node = start;
    while (!path.contains(node) && !step.isRoot(node)) {
      path.add(node);
      node = step.basis().predecessor()[node];
    }
    return step.isRoot(node)
        ? Set.of(node)
        : Set.copyOf(path.subList(path.indexOf(node), path.size()));
  }

  @Test
  void nodesShareANumberExactlyWhenTheyShareACycle() {
    forEachStep(
        (network, step) -> {
          for (int a = 0; a < network.nodeCount(); a++) {
            for (int b = 0; b < a; b++) {
              assertEquals(
                  destination(step, a).equals(destination(step, b)),
                  step.forest().treeOf(a) == step.forest().treeOf(b));
            }
          }
        });
  }

  @Test
  void theLooseTreeIsWhatHangsFromTheLeavingColumn() {
    forEachStep(
        (network, step) -> {
          for (int node = 0; node < network.nodeCount(); node++) {
            assertEquals(
                destination(step, node).stream().anyMatch(step::isRoot),
                step.forest().isLoose(node));
          }
        });
  }

  @Test
  void theLastStepHasTheOptimum() {
    forEachStep(
        (network, step) -> {
          if (step.stage() == Step.Stage.END) {
            assertEquals(
                ((Optimal) new Solver().solve(network)).objective(),
                step.basis().objective(),
                1e-6);
          }
        });
  }

  @Test
  void theNeighboursListedAreTheEndsOfTheSolidArcs() {
    forEachStep(
        (network, step) -> {
          BasisStyle style = new BasisStyle(network, step);
          Column neighbours = ArraySheet.of(network, step).column("Neighbours").orElseThrow();
          for (int node = 0; node < network.nodeCount(); node++) {
            List<String> ends = new ArrayList<>();
            for (int arc = 0; arc < network.arcCount(); arc++) {
              int other =
                  network.tail(arc) == node
                      ? network.head(arc)
                      : network.head(arc) == node ? network.tail(arc) : -1;
              if (other >= 0 && other != node && style.arc(arc).pen().dash() == Pen.Dash.SOLID) {
                ends.add(network.nodeName(other));
              }
            }
            Collections.sort(ends);
            assertEquals(
                ends,
                Pattern.compile(", ")
                    .splitAsStream(neighbours.text(node))
                    .filter(name -> !name.isEmpty())
                    .sorted()
                    .toList());
          }
        });
  }
}
