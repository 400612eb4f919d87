package org.quasitree.views.diagram;

import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.views.scene.Ink;
import org.quasitree.views.scene.Pen;

/**
 * How an arc is drawn.
 *
 * @param barred whether a bar crosses the arc before its head
 * @param glow a band behind the line
 */
public record ArcLook(
    Pen pen,
    Head head,
    boolean barred,
    Pointer pointer,
    @Nullable Ink glow,
    Caption caption,
    Rank rank) {
  /** The shape at an arc's head. */
  public enum Head {
    SOLID,
    HOLLOW,
    DOUBLE,
    OPEN
  }

  /** A large arrow partway along an arc. */
  public enum Pointer {
    NONE,
    TO_HEAD,
    TO_TAIL,
  }

  /** Higher ranks are drawn in front, and their captions get the best places. */
  public enum Rank {
    BACKGROUND,
    NORMAL,
    HIGHLIGHT
  }

  /** The words on an arc: a bold part and then a quiet one. Either may be empty. */
  public record Caption(String strong, String quiet) {
    public static final Caption NONE = new Caption("", "");
  }

  public static ArcLook of(Pen pen, Head head, Rank rank) {
    return new ArcLook(pen, head, false, Pointer.NONE, null, Caption.NONE, rank);
  }

  public ArcLook withBar(boolean bar) {
    return new ArcLook(pen, head, bar, pointer, glow, caption, rank);
  }

  public ArcLook pointing(Pointer way) {
    return new ArcLook(pen, head, barred, way, glow, caption, rank);
  }

  public ArcLook glowing(Ink ink) {
    return new ArcLook(pen, head, barred, pointer, ink, caption, rank);
  }

  public ArcLook saying(String strong, String quiet) {
    return new ArcLook(pen, head, barred, pointer, glow, new Caption(strong, quiet), rank);
  }
}
