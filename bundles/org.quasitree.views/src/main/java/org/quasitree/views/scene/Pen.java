package org.quasitree.views.scene;

/** How a line is drawn. */
public record Pen(Ink ink, double width, Dash dash) {
  /** The pattern of a line. */
  public enum Dash {
    SOLID,
    DASHED,
    DOTTED
  }

  public static Pen solid(Ink ink, double width) {
    return new Pen(ink, width, Dash.SOLID);
  }

  /** The lengths of a stroke and of the gap after it; empty for an unbroken line. */
  public float[] pattern() {
    float unit = (float) Math.max(1, width);
    return switch (dash) {
      case SOLID -> new float[0];
      case DASHED -> new float[] {3 + 2 * unit, 2 + 1.5f * unit};
      case DOTTED -> new float[] {unit, 1 + 1.5f * unit};
    };
  }
}
