package org.quasitree.views.scene;

/** A hue thinned with the paper's colour, so that a tint suits a light and a dark theme alike. */
public record Ink(Hue hue, double strength) {
  /** Secondary text, still strong enough to read. */
  public static final Ink QUIET = Hue.TEXT.at(0.72);

  public Ink thinned(double share) {
    return new Ink(hue, strength * share);
  }
}
