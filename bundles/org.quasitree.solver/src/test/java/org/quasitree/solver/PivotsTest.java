package org.quasitree.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.solver.soak.Family;
import org.quasitree.solver.trace.BasisSnapshot;
import org.quasitree.solver.trace.Pivot;
import org.quasitree.solver.trace.Pivot.Insertion;
import org.quasitree.solver.trace.Pivot.Removal;
import org.quasitree.solver.trace.PivotListener;
import org.quasitree.solver.trace.Tracer;

class PivotsTest {
  private final Set<String> cases = new HashSet<>();

  @ParameterizedTest
  @EnumSource(names = {"PRIMAL_LINKED", "PRIMAL_THREAD"})
  void everyPivotOfEveryKindLeavesASoundBasis(Method method) {
    for (Family family : Samples.MODERATE) {
      Samples.forEach(
          family,
          80,
          12,
          sketch -> {
            Checker checker = new Checker(sketch.build());
            Tracer.trace(checker.network, method, checker);
            Solution solution = new Solver().withMethod(method).solve(checker.network);
            assertEquals(solution.statistics().pivots(), checker.pivots);
          });
    }
    assertEquals(
        Set.of(
            "NONE NONE",
            "SPLITS_CYCLE CLOSES_CYCLE",
            "SPLITS_CYCLE ATTACHES_TREE",
            "CUTS_SUBTREE CLOSES_CYCLE",
            "CUTS_SUBTREE ATTACHES_TREE"),
        cases);
  }

  private final class Checker implements PivotListener {
    final Network network;
    int pivots;
    private BasisSnapshot before;

    Checker(Network network) {
      this.network = network;
    }

    @Override
    public void phaseStarted(int phase, BasisSnapshot basis) {
      new BasisInvariants(network, basis).check(phase);
      before = basis;
    }

    @Override
    public void pivoted(Pivot pivot) {
      pivots++;
      cases.add(pivot.removal() + " " + pivot.insertion());
      new BasisInvariants(network, pivot.after()).check(pivot.phase());
      checkCase(pivot);
      onlyTheTreeChanges(pivot);
      BasisSnapshot after = pivot.after();
      assertEquals(
          pivot.step(), after.value()[pivot.entering()] - before.value()[pivot.entering()], 1e-7);
      int sense = network.sense() == Sense.MINIMIZE ? 1 : -1;
      double worse =
          pivot.phase() == 1
              ? after.infeasibility() - before.infeasibility()
              : sense * (after.objective() - before.objective());
      assertTrue(worse <= 1e-7, "phase " + pivot.phase() + " went back by " + worse);
      before = after;
    }

    private void checkCase(Pivot pivot) {
      if (pivot.entering() == pivot.leaving()) {
        assertEquals(Removal.NONE, pivot.removal());
        return;
      }
      assertEquals(
          isOnCycle(before, pivot.leaving()) ? Removal.SPLITS_CYCLE : Removal.CUTS_SUBTREE,
          pivot.removal());
      assertEquals(
          isOnCycle(pivot.after(), pivot.entering())
              ? Insertion.CLOSES_CYCLE
              : Insertion.ATTACHES_TREE,
          pivot.insertion());
    }

    private void onlyTheTreeChanges(Pivot pivot) {
      Set<Integer> tree = Set.copyOf(Arrays.stream(pivot.tree()).boxed().toList());
      for (int node = 0; node < network.nodeCount(); node++) {
        if (!tree.contains(node)) {
          assertEquals(before.predecessor()[node], pivot.after().predecessor()[node]);
          if (pivot.phase() == 2) {
            assertEquals(before.potential()[node], pivot.after().potential()[node], 1e-7);
          }
        }
      }
    }

    private static boolean isOnCycle(BasisSnapshot basis, int column) {
      return basis.onCycle()[Arrays.stream(basis.column()).boxed().toList().indexOf(column)];
    }
  }
}
