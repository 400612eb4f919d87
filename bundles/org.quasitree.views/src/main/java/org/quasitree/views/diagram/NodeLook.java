package org.quasitree.views.diagram;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.views.scene.Face;
import org.quasitree.views.scene.Hue;
import org.quasitree.views.scene.Ink;
import org.quasitree.views.scene.Pen;

/**
 * How a node is drawn.
 *
 * @param title the lines of its name
 * @param detail a further line, or nothing
 * @param rounded whether the box has round ends rather than corners
 * @param badge a few characters on the lower left corner, or nothing
 * @param ring a small loop on the upper right corner
 */
public record NodeLook(
    List<String> title,
    String detail,
    Ink text,
    Ink fill,
    Pen outline,
    boolean rounded,
    String badge,
    @Nullable ArcLook ring) {

  /** A node tinted with one hue. */
  public static NodeLook of(String name, String detail, Hue hue) {
    boolean plain = hue == Hue.TEXT;
    return new NodeLook(
        Titles.lines(name),
        detail,
        Hue.TEXT.solid(),
        hue.at(plain ? 0.05 : 0.15),
        Pen.solid(hue.at(plain ? 0.55 : 1), 1.3),
        false,
        "",
        null);
  }

  /** The height of all its lines of text. */
  double textHeight() {
    return title.size() * Face.TITLE.lineHeight() + (detail.isEmpty() ? 0 : Face.NOTE.lineHeight());
  }

  public NodeLook outlined(Pen pen) {
    return new NodeLook(title, detail, text, fill, pen, rounded, badge, ring);
  }

  public NodeLook withRoundEnds(boolean round) {
    return new NodeLook(title, detail, text, fill, outline, round, badge, ring);
  }

  public NodeLook badged(String words) {
    return new NodeLook(title, detail, text, fill, outline, rounded, words, ring);
  }

  public NodeLook ringed(@Nullable ArcLook look) {
    return new NodeLook(title, detail, text, fill, outline, rounded, badge, look);
  }

  /** Recedes, so that other nodes stand out. */
  public NodeLook faded() {
    Pen thin = new Pen(outline.ink().thinned(0.5), 1, outline.dash());
    return new NodeLook(
        title, detail, text.thinned(0.65), fill.thinned(0.4), thin, rounded, badge, ring);
  }
}
