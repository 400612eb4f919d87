package org.quasitree.model;

import org.eclipse.jdt.annotation.Nullable;

/**
 * An arc in the making, from {@link NetworkBuilder#arc}. What is not set keeps its default: cost 0,
 * gain 1, draw 1, min 0 and no max. Nothing is checked or stored before {@link #add}.
 */
public final class ArcBuilder {
  final int tail;
  final int head;
  @Nullable String name;
  int number = ArcNames.NONE;
  double cost;
  double gain = 1;
  double draw = 1;
  double min;
  double max = Double.POSITIVE_INFINITY;

  private final NetworkBuilder network;

  ArcBuilder(NetworkBuilder network, int tail, int head) {
    this.network = network;
    this.tail = tail;
    this.head = head;
  }

  /** Names the arc. Without a name it is {@code tail->head}, then {@code tail->head#2}. */
  public ArcBuilder name(String value) {
    name = Checks.normalized(value);
    return this;
  }

  /** Names the arc {@code tail->head#value} without storing that text. */
  public ArcBuilder number(int value) {
    if (value < 0) {
      throw new InvalidModelException("an arc's number cannot be negative");
    }
    number = value;
    return this;
  }

  /** Sets the cost of each unit of flow. */
  public ArcBuilder cost(double value) {
    cost = value;
    return this;
  }

  /** Sets how much reaches the head for each unit of flow. */
  public ArcBuilder gain(double value) {
    gain = value;
    return this;
  }

  /** Sets how much leaves the tail for each unit of flow. */
  public ArcBuilder draw(double value) {
    draw = value;
    return this;
  }

  /** Sets the least flow, which may be negative infinity. */
  public ArcBuilder min(double value) {
    min = value;
    return this;
  }

  /** Sets the greatest flow, which may be infinity. */
  public ArcBuilder max(double value) {
    max = value;
    return this;
  }

  /**
   * Adds the arc to the network.
   *
   * @return the arc's number
   * @throws InvalidModelException if a value is not allowed, or the name is taken
   */
  public int add() {
    return network.add(this);
  }
}
