package org.quasitree.views.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quasitree.model.Network;
import org.quasitree.solver.Method;
import org.quasitree.solver.trace.BasisSnapshot;
import org.quasitree.solver.trace.Pivot;
import org.quasitree.solver.trace.PivotListener;
import org.quasitree.solver.trace.Tracer;

/** Runs the solver's primal simplex and keeps its pivots as steps. */
final class Recorder implements PivotListener {
  /** Each pivot keeps a whole basis, so recording ends when they would take about this much. */
  private static final long MOST_BYTES = 48L << 20;

  private final List<Step> steps = new ArrayList<>();
  private final Runnable poll;
  private final long mostPivots;
  private int pivots;
  private boolean cutShort;

  private Recorder(Network network, Runnable poll) {
    this.poll = poll;
    mostPivots = MOST_BYTES / (12L * network.arcCount() + 72L * network.nodeCount() + 256);
  }

  /** The steps of a solve; none if the solver needed no basis to answer. */
  static List<Step> record(Network network, Runnable poll) {
    Recorder recorder = new Recorder(network, poll);
    Tracer.trace(network, Method.PRIMAL_THREAD, recorder);
    if (!recorder.steps.isEmpty()) {
      Step last = recorder.last();
      Step.Stage stage = recorder.cutShort ? Step.Stage.CUT_SHORT : Step.Stage.END;
      recorder.steps.add(
          new Step(stage, last.phase(), last.number(), last.basis(), last.forest(), null));
    }
    return recorder.steps;
  }

  @Override
  public void phaseStarted(int phase, BasisSnapshot basis) {
    boolean unchanged = !steps.isEmpty() && Arrays.equals(last().basis().column(), basis.column());
    Forest forest = unchanged ? last().forest() : Forest.of(basis);
    if (!steps.isEmpty() && last().stage() == Step.Stage.PHASE_START) {
      steps.remove(steps.size() - 1);
    }
    steps.add(new Step(Step.Stage.PHASE_START, phase, pivots, basis, forest, null));
  }

  @Override
  public void pivoted(Pivot pivot) {
    if (pivots >= mostPivots) {
      cutShort = true;
      return;
    }
    pivots++;
    Step before = last();
    if (pivot.removal() == Pivot.Removal.NONE) {
      steps.add(
          new Step(
              Step.Stage.BOUND_FLIP, pivot.phase(), pivots, pivot.after(), before.forest(), pivot));
      return;
    }
    Forest loosened = before.forest().loosened(pivot.tree());
    steps.add(new Step(Step.Stage.REMOVAL, pivot.phase(), pivots, before.basis(), loosened, pivot));
    steps.add(
        new Step(
            Step.Stage.INSERTION,
            pivot.phase(),
            pivots,
            pivot.after(),
            loosened.joined(pivot.after()),
            pivot));
  }

  @Override
  public boolean isCancelled() {
    poll.run();
    return cutShort;
  }

  private Step last() {
    return steps.get(steps.size() - 1);
  }
}
