package org.quasitree.solver;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.model.Terms;
import org.quasitree.solver.integer.Continuous;
import org.quasitree.solver.living.Checkpoint;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.verify.Optimum;

/** The verified optimum of the continuous network that stands for a model, in the model's terms. */
final class CheckedPlan implements Plan {
  /** The network of which this is the optimum. */
  final Network solved;

  final Optimum optimum;
  final Checkpoint checkpoint;

  private final Network model;
  private final Continuous continuous;
  private final double bound;

  /** For each arc, the sum of each constraint's price times its coefficient; empty without any. */
  private final double[] charge;

  CheckedPlan(
      Network model,
      Continuous continuous,
      Optimum optimum,
      double bound,
      @Nullable Checkpoint reached) {
    this.model = model;
    this.continuous = continuous;
    this.optimum = optimum;
    this.bound = bound;
    solved = continuous.network();
    checkpoint = reached != null ? reached : new Checkpoint(solved, optimum);
    charge = new double[solved.constraintCount() == 0 ? 0 : solved.arcCount()];
    for (int c = 0; c < solved.constraintCount(); c++) {
      double price = optimum.constraintPrice()[c];
      Terms terms = solved.terms(c);
      for (int t = 0; price != 0 && t < terms.size(); t++) {
        charge[terms.arc(t)] += price * terms.coefficient(t);
      }
    }
  }

  @Override
  public Network network() {
    return model;
  }

  @Override
  public double objective() {
    return optimum.objective();
  }

  @Override
  public double bound() {
    return bound;
  }

  @Override
  public double flow(int arc) {
    return optimum.flow()[checkArc(arc)];
  }

  @Override
  public double open(int arc) {
    int indicator = continuous.indicator(checkArc(arc));
    return indicator < 0 ? 1 : optimum.flow()[indicator];
  }

  @Override
  public double reducedCost(int arc) {
    if (state(arc) == ArcState.BASIC) {
      return 0;
    }
    return model.cost(arc)
        + model.draw(arc) * priceAtEnd(model.tail(arc))
        - model.gain(arc) * priceAtEnd(model.head(arc))
        - (charge.length == 0 ? 0 : charge[arc]);
  }

  @Override
  public ArcState state(int arc) {
    return State.toPublic(optimum.state()[checkArc(arc)]);
  }

  @Override
  public double balance(int node) {
    return optimum.balance()[node];
  }

  @Override
  public double price(int node) {
    return optimum.price()[node];
  }

  @Override
  public double activity(int constraint) {
    return optimum.activity()[Objects.checkIndex(constraint, model.constraintCount())];
  }

  @Override
  public double constraintPrice(int constraint) {
    return optimum.constraintPrice()[Objects.checkIndex(constraint, model.constraintCount())];
  }

  @Override
  public WarmStart warmStart() {
    return new WarmStart(solved, optimum.state(), checkpoint);
  }

  private int checkArc(int arc) {
    return Objects.checkIndex(arc, model.arcCount());
  }

  private double priceAtEnd(int node) {
    return node == Network.OUTSIDE ? 0 : price(node);
  }
}
