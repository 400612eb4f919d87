package org.quasitree.solver.constrained;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.quasitree.solver.lp.LinearProgram;
import org.quasitree.solver.lu.SparseMatrix;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;

/**
 * A program's nodes without its other rows. A row that only limits one column, or is a multiple of
 * a node's row, is folded into that column's bounds or that node's range.
 */
final class BareNetwork {
  private static final double PROPORTIONAL = 1e-12;

  final LinearProgram program;
  final Problem problem;

  /** The rows that are neither nodes, nor folded, nor free. */
  final int[] sideRows;

  /** For each column of the problem, the row that gives its lower and its upper bound, or −1. */
  private final int[] lowerRow;

  private final int[] upperRow;

  /** For each folded row, whether its activity falls as its column rises. */
  private final boolean[] reversed;

  BareNetwork(LinearProgram program) {
    this.program = program;
    problem = nodesOf(program);
    lowerRow = new int[problem.columns];
    upperRow = new int[problem.columns];
    Arrays.fill(lowerRow, -1);
    Arrays.fill(upperRow, -1);
    reversed = new boolean[program.rows];
    int[] left = new int[program.rows - program.nodes];
    int count = 0;
    for (int row = program.nodes; row < program.rows; row++) {
      int slack = program.columns + row;
      boolean free =
          program.lower[slack] == -program.upper[slack] && Double.isInfinite(program.upper[slack]);
      if (!free && !foldIntoBounds(row) && !foldIntoRange(row)) {
        left[count++] = row;
      }
    }
    sideRows = Arrays.copyOf(left, count);
  }

  /** Returns the program's states, given those of the network and then of the side rows' slacks. */
  byte[] programStates(byte[] networkStates) {
    byte[] states = new byte[program.variables()];
    System.arraycopy(networkStates, 0, states, 0, problem.columns);
    for (int k = 0; k < sideRows.length; k++) {
      states[program.columns + sideRows[k]] = networkStates[problem.columns + k];
    }
    for (int j = 0; j < problem.columns; j++) {
      int row =
          states[j] == State.LOWER ? lowerRow[j] : states[j] == State.UPPER ? upperRow[j] : -1;
      if (row >= 0) {
        states[program.columns + row] = reversed[row] ? (byte) -states[j] : states[j];
        states[j] = State.BASIC;
      }
    }
    return states;
  }

  /** Writes each column's cost, less what these prices of the side rows pay it. */
  void charge(double[] price, double[] cost) {
    System.arraycopy(program.cost, 0, cost, 0, program.columns);
    Arrays.fill(cost, program.columns, cost.length, 0);
    int[] index = program.matrix.index;
    double[] value = program.matrix.value;
    for (int k = 0; k < sideRows.length; k++) {
      int end = price[k] == 0 ? 0 : program.matrix.start[sideRows[k] + 1];
      for (int e = program.matrix.start[sideRows[k]]; e < end; e++) {
        cost[index[e]] -= price[k] * value[e];
      }
    }
  }

  /** Puts each fixed, nonbasic column at the bound that its reduced cost presses on. */
  void settleFixed(byte[] states, IntToDoubleFunction reducedCost) {
    for (int j = 0; j < problem.columns; j++) {
      if (states[j] != State.BASIC && problem.isFixed(j)) {
        states[j] = reducedCost.applyAsDouble(j) < 0 ? State.UPPER : State.LOWER;
      }
    }
  }

  private static Problem nodesOf(LinearProgram program) {
    Problem problem = new Problem(program.nodes, program.columns + program.nodes);
    Arrays.fill(problem.tail, program.nodes);
    Arrays.fill(problem.head, program.nodes);
    SparseMatrix matrix = program.matrix;
    for (int node = 0; node < program.nodes; node++) {
      for (int e = matrix.start[node], end = matrix.start[node + 1]; e < end; e++) {
        int j = matrix.index[e];
        // The entry that takes is the tail's, as in a network that is written as one.
        if (problem.tailEntry[j] == 0) {
          problem.tail[j] = node;
          problem.tailEntry[j] = matrix.value[e];
        } else if (matrix.value[e] < 0 && problem.tailEntry[j] > 0) {
          problem.setEntries(j, node, matrix.value[e], problem.tail[j], problem.tailEntry[j]);
        } else {
          problem.head[j] = node;
          problem.headEntry[j] = matrix.value[e];
        }
      }
      problem.setSlack(
          node, program.lower[program.columns + node], program.upper[program.columns + node]);
    }
    System.arraycopy(program.cost, 0, problem.cost, 0, program.columns);
    System.arraycopy(program.lower, 0, problem.lower, 0, program.columns);
    System.arraycopy(program.upper, 0, problem.upper, 0, program.columns);
    return problem;
  }

  private boolean foldIntoBounds(int row) {
    SparseMatrix matrix = program.matrix;
    int only = -1;
    double constant = 0;
    for (int e = matrix.start[row]; e < matrix.start[row + 1]; e++) {
      int j = matrix.index[e];
      if (program.lower[j] == program.upper[j]) {
        constant += matrix.value[e] * program.lower[j];
      } else if (only >= 0) {
        return false;
      } else {
        only = e;
      }
    }
    return only < 0 || fold(row, matrix.index[only], matrix.value[only], constant);
  }

  private boolean foldIntoRange(int row) {
    SparseMatrix matrix = program.matrix;
    int first = matrix.index[matrix.start[row]];
    for (int node : new int[] {problem.tail[first], problem.head[first]}) {
      if (node < program.nodes && matrix.length(node) == matrix.length(row)) {
        double factor = matrix.value[matrix.start[row]] / problem.entryAt(first, node);
        if (isMultiple(row, node, factor)) {
          return fold(row, problem.slack(node), factor, 0);
        }
      }
    }
    return false;
  }

  private boolean isMultiple(int row, int node, double factor) {
    SparseMatrix matrix = program.matrix;
    for (int e = matrix.start[row]; e < matrix.start[row + 1]; e++) {
      int j = matrix.index[e];
      double entry =
          problem.tail[j] == node || problem.head[j] == node ? problem.entryAt(j, node) : 0;
      if (Math.abs(matrix.value[e] - factor * entry) > PROPORTIONAL * Math.abs(matrix.value[e])) {
        return false;
      }
    }
    return true;
  }

  /** Folds a row whose activity is factor·x + constant, unless it leaves x no value. */
  private boolean fold(int row, int j, double factor, double constant) {
    double one = (program.lower[program.columns + row] - constant) / factor;
    double other = (program.upper[program.columns + row] - constant) / factor;
    double least = Math.min(one, other);
    double most = Math.max(one, other);
    if (!(least <= problem.upper[j] && most >= problem.lower[j])
        || least == Double.POSITIVE_INFINITY
        || most == Double.NEGATIVE_INFINITY) {
      return false;
    }
    reversed[row] = factor < 0;
    if (least > problem.lower[j]) {
      problem.lower[j] = least;
      lowerRow[j] = row;
    }
    if (most < problem.upper[j]) {
      problem.upper[j] = most;
      upperRow[j] = row;
    }
    return true;
  }
}
