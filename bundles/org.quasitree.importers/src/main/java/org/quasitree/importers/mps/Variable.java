package org.quasitree.importers.mps;

import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;

/** A column of the linear program, which becomes an arc once its bounds are known. */
final class Variable {
  final String name;
  final int line;
  final boolean integer;

  /** NaN until it is given, as are the bounds. */
  double cost = Double.NaN;

  double min = Double.NaN;
  double max = Double.NaN;

  private @Nullable Constraint first;
  private @Nullable Constraint second;
  private double firstValue;
  private double secondValue;

  Variable(String name, int line, boolean integer) {
    this.name = name;
    this.line = line;
    this.integer = integer;
  }

  boolean hasEntryIn(Constraint row) {
    return row == first || row == second;
  }

  /** Adds an entry, and returns false if there are two already. */
  boolean enter(Constraint row, double value) {
    if (first == null) {
      first = row;
      firstValue = value;
    } else if (second == null) {
      second = row;
      secondValue = value;
    } else {
      return false;
    }
    return true;
  }

  /** The negative entry is the tail; of two with one sign, the first is. */
  void addTo(NetworkBuilder builder) {
    boolean turned = firstValue > 0 && secondValue <= 0;
    Constraint tail = turned ? second : first;
    Constraint head = turned ? first : second;
    boolean binary = integer && Double.isNaN(min) && Double.isNaN(max);
    builder
        .arc(tail == null ? Network.OUTSIDE : tail.node, head == null ? Network.OUTSIDE : head.node)
        .name(name)
        .cost(Double.isNaN(cost) ? 0 : cost)
        .draw(tail == null ? 1 : -(turned ? secondValue : firstValue))
        .gain(head == null ? 1 : turned ? firstValue : secondValue)
        .min(Double.isNaN(min) ? 0 : min)
        .max(binary ? 1 : Double.isNaN(max) ? Double.POSITIVE_INFINITY : max)
        .add();
  }
}
