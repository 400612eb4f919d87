package org.quasitree.solver.lp;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.solver.lu.SparseMatrix;
import org.quasitree.solver.lu.SparseVector;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Watch;

/**
 * Solves a linear program, and lives on to solve it again after bounds or costs have changed. It
 * works on a scaled copy; all that goes in or out is in the program's own units.
 */
public final class Simplex {
  private static final double PRIMAL_TOLERANCE = 1e-8;
  private static final double DUAL_TOLERANCE = 1e-8;

  /** What rounding leaves of a scaled value that should be 0. */
  private static final double NOISE = 1e-15;

  /** The dual and the primal may each undo a little of what the other did, this many times. */
  private static final int ROUNDS = 12;

  private final LinearProgram scaled;
  private final double[] unit;
  private final double costUnit;
  private final Watch watch;
  private final Tableau tableau;
  private final Dual dual;
  private @Nullable Primal primal;
  private @Nullable Checkpoint checkpoint;

  /** The nonbasic variables whose bounds have changed since the last solve. */
  private final BitSet moved = new BitSet();

  private boolean factorized;
  private boolean costsChanged;

  /** Starts at the basis of slacks. */
  public Simplex(LinearProgram program, Watch watch) {
    this(program, Scaling.units(program), watch);
  }

  private Simplex(LinearProgram program, double[] unit, Watch watch) {
    this.unit = unit;
    this.watch = watch;
    costUnit = Scaling.costUnit(program, unit);
    SparseMatrix rows = program.matrix;
    SparseMatrix matrix = new SparseMatrix(program.rows, rows.size);
    for (int i = 0; i < program.rows; i++) {
      double factor = 1 / unit[program.columns + i];
      for (int e = rows.start[i], end = rows.start[i + 1]; e < end; e++) {
        matrix.add(rows.index[e], rows.value[e] * unit[rows.index[e]] * factor);
      }
      matrix.endLine();
    }
    scaled = new LinearProgram(program.columns, program.nodes, matrix);
    for (int j = 0; j < unit.length; j++) {
      scaled.cost[j] = program.cost[j] * unit[j] / costUnit;
      scaled.lower[j] = program.lower[j] / unit[j];
      scaled.upper[j] = program.upper[j] / unit[j];
    }
    tableau = new Tableau(scaled);
    tableau.primalTolerance = PRIMAL_TOLERANCE;
    tableau.dualTolerance = DUAL_TOLERANCE;
    Arrays.fill(tableau.state, 0, program.columns, State.FREE);
    dual = new Dual(tableau, watch);
  }

  /**
   * Returns a simplex at this basis for a program with the same columns and other rows.
   *
   * @param formerRow for each row there, the row here, or −1 for a new one
   */
  public Simplex withRows(LinearProgram program, int[] formerRow) {
    int columns = program.columns;
    double[] units = Arrays.copyOf(unit, program.variables());
    SparseMatrix rows = program.matrix;
    for (int i = 0; i < program.rows; i++) {
      double largest = 0;
      for (int e = rows.start[i]; formerRow[i] < 0 && e < rows.start[i + 1]; e++) {
        largest = Math.max(largest, Math.abs(rows.value[e]) * unit[rows.index[e]]);
      }
      units[columns + i] =
          formerRow[i] < 0 ? Scaling.powerOfTwo(largest) : unit[columns + formerRow[i]];
    }
    Simplex next = new Simplex(program, units, watch);
    for (int j = 0; j < units.length; j++) {
      if (j < columns || formerRow[j - columns] >= 0) {
        int former = j < columns ? j : columns + formerRow[j - columns];
        next.tableau.state[j] = tableau.state[former];
        next.tableau.weight[j] = tableau.weight[former];
      }
    }
    return next;
  }

  /** Starts the next solve from these states, or the nearest basis to them. */
  public void setBasis(byte[] states) {
    if (!Arrays.equals(states, tableau.state)) {
      System.arraycopy(states, 0, tableau.state, 0, states.length);
      Arrays.fill(tableau.weight, 0);
      factorized = false;
    }
  }

  public byte[] basis() {
    return tableau.state.clone();
  }

  public void setBounds(int j, double lower, double upper) {
    tableau.lower[j] = scaled.lower[j] = lower / unit[j];
    tableau.upper[j] = scaled.upper[j] = upper / unit[j];
    if (tableau.state[j] != State.BASIC) {
      moved.set(j);
    }
  }

  public void setCost(int j, double cost) {
    scaled.cost[j] = cost * unit[j] / costUnit;
    costsChanged = true;
  }

  /** Makes both tolerances this share of what they are. */
  public void tighten(double share) {
    tableau.primalTolerance *= share;
    tableau.dualTolerance *= share;
  }

  /** Sets how far a scaled value may lie outside its bounds. */
  public void setPrimalTolerance(double tolerance) {
    tableau.primalTolerance = tolerance;
  }

  /** Solves to the end, expecting many pivots. */
  public Outcome solve() {
    return solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE, true);
  }

  /** Solves on after a small change, until the objective passes a cutoff or the pivots run out. */
  public Outcome resolve(double cutoff, long pivots) {
    return solve(cutoff / costUnit, pivots, false);
  }

  private Outcome solve(double cutoff, long pivots, boolean perturb) {
    update();
    long allowed = Math.min(pivots, 20_000 + 50L * tableau.variables);
    Outcome outcome = Outcome.STALLED;
    for (int round = 0; round < ROUNDS; round++) {
      if (!isPrimalFeasible()) {
        outcome = dual.run(cutoff, allowed, perturb && round == 0);
        if (outcome != Outcome.OPTIMAL) {
          return outcome == Outcome.UNFINISHED && allowed < pivots ? Outcome.STALLED : outcome;
        }
        tableau.restoreCosts();
      }
      if (outcome == Outcome.UNBOUNDED || isDualFeasible()) {
        return outcome == Outcome.UNBOUNDED ? outcome : Outcome.OPTIMAL;
      }
      outcome = primal().run(allowed);
      if (outcome != Outcome.OPTIMAL && outcome != Outcome.UNBOUNDED) {
        return outcome == Outcome.UNFINISHED && allowed < pivots ? Outcome.STALLED : outcome;
      }
    }
    return Outcome.STALLED;
  }

  /** Brings the tableau up to date with the changes, without a pivot. */
  public void update() {
    Tableau t = tableau;
    t.costsShifted |= costsChanged;
    costsChanged = false;
    boolean whole = !factorized || t.factors.isFull();
    if (whole) {
      t.factorize();
      factorized = true;
      t.costsShifted = true;
    }
    t.restoreCosts();
    for (int j = moved.nextSetBit(0); j >= 0; j = moved.nextSetBit(j + 1)) {
      if (t.state[j] != State.BASIC) {
        byte at = favouredBound(j);
        if (whole) {
          t.state[j] = at;
        } else {
          t.moveTo(j, at);
        }
      }
    }
    if (whole) {
      t.computeValues();
    } else if (!moved.isEmpty()) {
      t.settle();
    }
    moved.clear();
  }

  private byte favouredBound(int j) {
    Tableau t = tableau;
    double slope = t.reducedCost[j];
    byte at =
        slope > t.dualTolerance ? State.LOWER : slope < -t.dualTolerance ? State.UPPER : t.state[j];
    return at == State.FREE || Double.isInfinite(t.boundOf(j, at)) ? t.nearestBound(j, 0) : at;
  }

  private Primal primal() {
    Primal made = primal;
    if (made == null) {
      made = new Primal(tableau, watch);
      primal = made;
    }
    return made;
  }

  public boolean isPrimalFeasible() {
    byte[] state = tableau.state;
    for (int j = state.length - 1; j >= 0; j--) {
      if (state[j] == State.BASIC && tableau.excess(j) != 0) {
        return false;
      }
    }
    return true;
  }

  private boolean isDualFeasible() {
    for (int j = 0; j < tableau.variables; j++) {
      if (tableau.isAttractive(j)) {
        return false;
      }
    }
    return true;
  }

  /** Factorizes afresh, and improves values and prices by a step of iterative refinement. */
  public void refine() {
    update();
    if (tableau.factors.updates() > 0) {
      tableau.rebuild();
    }
    tableau.refineValues();
    tableau.refinePrices();
  }

  /** Remembers the solved basis for {@link #restore}. */
  public void save() {
    update();
    Checkpoint made = checkpoint;
    if (made == null) {
      made = new Checkpoint(tableau);
      checkpoint = made;
    }
    made.save();
  }

  /** Goes back to what was saved, once the caller has put bounds back as they were then. */
  public void restore() {
    Checkpoint saved = checkpoint;
    if (saved != null) {
      saved.restore();
      moved.clear();
    }
  }

  public double objective() {
    return tableau.objective * costUnit;
  }

  public double value(int j) {
    return tableau.value[j] * unit[j];
  }

  /** Returns a value, but the bound or 0 if only rounding sets it apart from that. */
  public double tidyValue(int j) {
    double x = tableau.value[j];
    double bound = tableau.boundOf(j, tableau.nearestBound(j, x));
    return unit[j]
        * (Math.abs(x - bound) <= NOISE * Math.max(1, Math.abs(bound))
            ? bound
            : Math.abs(x) <= NOISE ? 0 : x);
  }

  /** Returns the values of the first so many variables. */
  public double[] values(int count) {
    double[] values = new double[count];
    for (int j = 0; j < count; j++) {
      values[j] = tableau.value[j] * unit[j];
    }
    return values;
  }

  /** Returns a variable's reduced cost. That of a row's slack is the row's price. */
  public double reducedCost(int j) {
    return tableau.reducedCost[j] * costUnit / unit[j];
  }

  public byte state(int j) {
    return tableau.state[j];
  }

  /** After {@link Outcome#INFEASIBLE}, returns each row's weight in the Farkas certificate. */
  public double[] farkasWeights() {
    double[] weights = new double[scaled.rows];
    SparseVector row = tableau.inverseRow;
    for (int k = 0; k < row.size; k++) {
      weights[row.index[k]] = dual.proofSign * row.value[k] / unit[scaled.columns + row.index[k]];
    }
    return weights;
  }

  /** After {@link Outcome#UNBOUNDED}, returns each variable's rate along the ray. */
  public double[] ray() {
    double[] rates = new double[tableau.variables];
    Primal found = primal();
    rates[found.entering] = found.way * unit[found.entering];
    SparseVector column = tableauColumn(found.entering);
    for (int k = 0; k < column.size; k++) {
      rates[column.index[k]] = -rates[found.entering] * column.value[k];
    }
    return rates;
  }

  /** Returns the weights of the rows whose sum gives a basic variable, good until the next call. */
  public SparseVector inverseRow(int basic) {
    SparseVector weights = tableau.inverseRow;
    tableau.factors.solveLeaving(basic, weights);
    for (int k = 0; k < weights.size; k++) {
      weights.value[k] *= unit[basic] / unit[scaled.columns + weights.index[k]];
    }
    watch.spend(tableau.takeWork());
    return weights;
  }

  /** After {@link Outcome#INFEASIBLE}, returns whether the miss is too wide to be rounding. */
  public boolean isPlainlyInfeasible() {
    return dual.plainlyInfeasible;
  }

  /**
   * Returns the entries α of the nonbasic variables for which a basic variable plus Σ α·x is 0. The
   * vector is good until the next call.
   */
  public SparseVector tableauRow(int basic) {
    tableau.factors.solveLeaving(basic, tableau.inverseRow);
    tableau.computeRow();
    SparseVector row = tableau.row;
    for (int k = 0; k < row.size; k++) {
      row.value[k] *= unit[basic] / unit[row.index[k]];
    }
    watch.spend(tableau.takeWork());
    return row;
  }

  /** Returns how fast each basic variable falls as a variable rises, good until the next call. */
  public SparseVector tableauColumn(int j) {
    SparseVector column = tableau.column;
    tableau.factors.solveEntering(j, column);
    for (int k = 0; k < column.size; k++) {
      column.value[k] *= unit[column.index[k]] / unit[j];
    }
    watch.spend(tableau.takeWork());
    return column;
  }
}
