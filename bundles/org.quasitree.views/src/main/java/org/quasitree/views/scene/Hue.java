package org.quasitree.views.scene;

/** The colours that a theme supplies, named by what they mean. */
public enum Hue {
  PAPER,
  TEXT,
  FLOW,
  FULL,
  SUPPLY,
  DEMAND,
  ACCENT,
  PROBLEM,
  SELECTION;

  /** The hue thinned with the paper's colour: 1 is the hue itself and 0 is the paper. */
  public Ink at(double strength) {
    return new Ink(this, strength);
  }

  public Ink solid() {
    return at(1);
  }
}
