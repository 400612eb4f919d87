package org.quasitree.importers.mps;

import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;

/** A row of the linear program, which becomes a node unless its type is N. */
final class Constraint {
  final String name;

  /** N, E, L or G. */
  final char type;

  /** The line that gives the right-hand side, or else the one that declares the row. */
  int line;

  /** NaN until it is given, as is the range. */
  double rightHandSide = Double.NaN;

  double range = Double.NaN;
  int node = Network.OUTSIDE;

  Constraint(String name, char type, int line) {
    this.name = name;
    this.type = type;
    this.line = line;
  }

  void addTo(NetworkBuilder builder) {
    node = builder.node(name);
    double side = Double.isNaN(rightHandSide) ? 0 : rightHandSide;
    boolean below = type == 'L' || type == 'E' && range < 0;
    double width = Math.abs(range);
    if (Double.isNaN(width)) {
      width = type == 'E' ? 0 : Double.POSITIVE_INFINITY;
    }
    if (below) {
      builder.range(node, Double.isInfinite(width) ? -width : side - width, side);
    } else {
      builder.range(node, side, Double.isInfinite(width) ? width : side + width);
    }
  }
}
