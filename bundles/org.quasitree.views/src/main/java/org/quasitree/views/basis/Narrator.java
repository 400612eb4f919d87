package org.quasitree.views.basis;

import org.quasitree.model.Network;
import org.quasitree.run.explain.Amounts;
import org.quasitree.solver.Infeasible;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Solution;
import org.quasitree.solver.Unbounded;
import org.quasitree.solver.trace.Pivot;
import org.quasitree.views.common.Numbers;

/** Says in words what a step shows. */
record Narrator(Network network, Solution outcome) {
  String title(Step step, int pivots) {
    String pivot = "Pivot " + Amounts.of(step.number()) + " of " + Amounts.of(pivots);
    return switch (step.stage()) {
      case PHASE_START -> "Start of phase " + step.phase();
      case BOUND_FLIP -> pivot;
      case REMOVAL -> pivot + ", stage 1";
      case INSERTION -> pivot + ", stage 2";
      case END, CUT_SHORT -> "After " + Amounts.count(pivots, "pivot");
    };
  }

  String sentence(Step step) {
    Pivot pivot = step.pivot();
    if (pivot == null) {
      return step.stage() == Step.Stage.PHASE_START ? start(step) : end(step);
    }
    return switch (step.stage()) {
      case REMOVAL -> removal(pivot);
      case INSERTION -> insertion(step, pivot);
      default -> entry(pivot) + ", and runs to its other bound: the basis stays. " + progress(step);
    };
  }

  private String start(Step step) {
    String aim =
        step.phase() == 1 ? "It seeks flows that meet every limit" : "It improves the objective";
    return aim
        + ", from a basis of "
        + Amounts.count(step.forest().count(), "quasi-tree")
        + ". "
        + progress(step);
  }

  private String entry(Pivot pivot) {
    return capitalized(name(pivot.entering()))
        + " is to enter, at reduced cost "
        + Amounts.of(pivot.reducedCost());
  }

  private String removal(Pivot pivot) {
    String size = Amounts.count(pivot.tree().length, "node");
    String effect =
        pivot.removal() == Pivot.Removal.SPLITS_CYCLE
            ? "splits a cycle: its quasi-tree becomes a tree of " + size
            : "cuts a subtree of " + size + " off its quasi-tree";
    return entry(pivot)
        + ". "
        + capitalized(name(pivot.leaving()))
        + " reaches a bound first, leaves, and "
        + effect
        + ".";
  }

  private String insertion(Step step, Pivot pivot) {
    String tree = "Q" + step.forest().treeOf(pivot.tree()[0]);
    String effect =
        pivot.insertion() == Pivot.Insertion.CLOSES_CYCLE
            ? "closes a new cycle: the tree becomes quasi-tree " + tree
            : "attaches the tree to quasi-tree " + tree;
    String moved =
        pivot.step() == 0
            ? "No flow changes."
            : "It moves by " + Numbers.signed(pivot.step()) + ".";
    return capitalized(name(pivot.entering()))
        + " enters and "
        + effect
        + ". "
        + moved
        + " "
        + progress(step);
  }

  private static String progress(Step step) {
    double missed = step.basis().infeasibility();
    if (step.phase() == 1) {
      return missed == 0
          ? "Every limit is now met."
          : "Limits are missed by " + Amounts.of(missed) + " in all.";
    }
    return "The objective is " + Amounts.of(step.basis().objective()) + ".";
  }

  private String end(Step step) {
    if (step.stage() == Step.Stage.CUT_SHORT) {
      return "The solver goes on, but no more pivots of so large a model are kept. "
          + progress(step);
    }
    if (outcome instanceof Unbounded) {
      return "The next arc to enter would meet no bound, so the model is unbounded.";
    }
    if (outcome instanceof Infeasible) {
      return "No arc can bring the flows nearer to their limits, so the model is infeasible. "
          + progress(step);
    }
    return (outcome instanceof Optimal
            ? "No arc can enter, so this basis is optimal. "
            : "The pivots end here. ")
        + progress(step);
  }

  /** A column as it is named within a sentence. */
  String name(int column) {
    return column < network.arcCount()
        ? "arc " + network.arcName(column)
        : "the slack of " + network.nodeName(column - network.arcCount());
  }

  private static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
