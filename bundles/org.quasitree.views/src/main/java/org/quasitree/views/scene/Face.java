package org.quasitree.views.scene;

/** The kinds of lettering in a drawing. */
public enum Face {
  TITLE(13, true),
  NOTE(11.5, false),
  STRONG_NOTE(11.5, true),
  TAG(9.5, true);

  private final double size;
  private final boolean bold;

  Face(double size, boolean bold) {
    this.size = size;
    this.bold = bold;
  }

  /** The height of the em square, in the units of the drawing. */
  public double size() {
    return size;
  }

  public boolean bold() {
    return bold;
  }

  public double lineHeight() {
    return Math.ceil(size * 1.25);
  }
}
