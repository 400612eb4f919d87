package org.quasitree.views.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.quasitree.views.scene.Face;
import org.quasitree.views.scene.Ruler;

/**
 * The fonts of drawings. Text is set large and scaled down, which keeps its width in exact
 * proportion at every zoom; the widths of letters are taken once, so that jobs can measure text.
 */
public final class Lettering implements Ruler {
  private static final int POINTS = 48;
  private static final String KEY = Lettering.class.getName();
  private static final String SYMBOLS = "×−≤≥∞→…·äöüéèñ";

  /** From here on, the letters of Unicode are mostly a full em wide. */
  private static final int WIDE_LETTERS = 0x2000;

  private final Font regular;
  private final Font bold;
  private final String family;
  private final double em;
  private final Map<Integer, Double> regularWidths;
  private final Map<Integer, Double> boldWidths;

  private Lettering(Display display) {
    family = JFaceResources.getDialogFont().getFontData()[0].getName();
    regular = new Font(display, family, POINTS, SWT.NORMAL);
    bold = new Font(display, family, POINTS, SWT.BOLD);
    em = POINTS * display.getDPI().y / 72.0;
    regularWidths = measure(display, regular);
    boldWidths = measure(display, bold);
    display.disposeExec(() -> List.of(regular, bold).forEach(Font::dispose));
  }

  public static Lettering of(Display display) {
    if (display.getData(KEY) instanceof Lettering known) {
      return known;
    }
    Lettering made = new Lettering(display);
    display.setData(KEY, made);
    return made;
  }

  private Map<Integer, Double> measure(Display display, Font font) {
    Image image = new Image(display, 1, 1);
    GC gc = new GC(image);
    try {
      gc.setFont(font);
      Map<Integer, Double> widths = new HashMap<>();
      IntStream.concat(IntStream.rangeClosed(' ', '~'), SYMBOLS.codePoints())
          .forEach(
              letter -> widths.put(letter, gc.stringExtent(Character.toString(letter)).x / em));
      return widths;
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  @Override
  public double width(String text, Face face) {
    Map<Integer, Double> widths = face.bold() ? boldWidths : regularWidths;
    double usual = widths.get((int) 'H');
    return face.size()
        * text.codePoints()
            .mapToDouble(c -> widths.getOrDefault(c, c >= WIDE_LETTERS ? 1.1 : usual))
            .sum();
  }

  String family() {
    return family;
  }

  Font font(Face face) {
    return face.bold() ? bold : regular;
  }

  /** What the font must be scaled by to have a face's size. */
  double scale(Face face) {
    return face.size() / em;
  }
}
