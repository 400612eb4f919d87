package org.quasitree.run.explain;

import org.quasitree.model.Network;
import org.quasitree.model.Origin;

/**
 * One end of a node's range or of an arc's bounds.
 *
 * @param network the network that has the limit
 * @param kind which end it is
 * @param index the node or the arc
 */
public record Limit(Network network, Kind kind, int index) {
  /** The four ends. */
  public enum Kind {
    /** A node's least balance: the demand that it needs, or the supply that it has. */
    NODE_LOW,
    /** A node's greatest balance: the most that it takes, or the supply that it must send. */
    NODE_HIGH,
    /** An arc's least flow. */
    ARC_MIN,
    /** An arc's greatest flow. */
    ARC_MAX
  }

  /** Returns whether {@link #index} is a node. */
  public boolean isNode() {
    return kind == Kind.NODE_LOW || kind == Kind.NODE_HIGH;
  }

  /** Returns whether the limit is eased by raising its {@link #value}. */
  public boolean isUpper() {
    return kind == Kind.NODE_HIGH || kind == Kind.ARC_MAX;
  }

  /** Returns the name of the node or the arc. */
  public String name() {
    return isNode() ? network.nodeName(index) : network.arcName(index);
  }

  /** Returns the line that states the limit. */
  public Origin origin() {
    return isNode() ? network.nodeOrigin(index) : network.arcOrigin(index);
  }

  /** Returns the limit as a balance or a flow; a supply is a negative balance. */
  public double value() {
    return switch (kind) {
      case NODE_LOW -> network.low(index);
      case NODE_HIGH -> network.high(index);
      case ARC_MIN -> network.min(index);
      case ARC_MAX -> network.max(index);
    };
  }

  /** Returns whether the limit forces something to flow, as a demand or a positive min does. */
  public boolean isRequirement() {
    return isUpper() ? value() < 0 : value() > 0;
  }

  /**
   * Returns whether the limit holds unless a model says otherwise: that a node passes on what it
   * gets, or that an arc runs one way. Such a limit is seldom the one to change.
   */
  public boolean isDefault() {
    return isNode()
        ? network.low(index) == 0 && network.high(index) == 0
        : kind == Kind.ARC_MIN && value() == 0;
  }

  /** Returns the limit in words, such as "Town[3] needs 50". */
  public String statement() {
    return statement(Amounts.of(written(value())));
  }

  /** Returns a value of this limit as the model would write it, where a supply is positive. */
  public double written(double value) {
    boolean supply = isNode() && (value() < 0 || value() == 0 && value < 0);
    return supply ? 0 - value : value;
  }

  String statement(String amount) {
    return name() + " " + predicate(amount);
  }

  private String predicate(String amount) {
    double value = value();
    if (isNode() && isDefault()) {
      return "has no supply or demand";
    }
    return switch (kind) {
      case NODE_LOW ->
          value == 0 ? "has no supply" : (value > 0 ? "needs " : "supplies at most ") + amount;
      case NODE_HIGH ->
          value == 0 ? "keeps nothing" : (value < 0 ? "must send " : "takes at most ") + amount;
      case ARC_MIN ->
          value == 0
              ? "cannot run backwards"
              : (value > 0 ? "must carry at least " : "can run backwards only to ") + amount;
      case ARC_MAX -> (value < 0 ? "must run backwards to " : "is limited to ") + amount;
    };
  }
}
