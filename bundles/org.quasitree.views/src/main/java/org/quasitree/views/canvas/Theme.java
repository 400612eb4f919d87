package org.quasitree.views.canvas;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.quasitree.views.scene.Hue;
import org.quasitree.views.scene.Ink;
import org.quasitree.views.scene.Palette;

/** The colours of the workbench's current theme. */
public final class Theme {
  private static final String PREFIX = "org.quasitree.views.color.";

  private Theme() {}

  /** A copy of the colours as they are now, which any thread may use. */
  public static Palette palette() {
    ColorRegistry colours =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    Map<Hue, Integer> copy = new EnumMap<>(Hue.class);
    for (Hue hue : Hue.values()) {
      RGB rgb = colours.getRGB(PREFIX + hue.name().toLowerCase(Locale.ROOT));
      copy.put(hue, rgb.red << 16 | rgb.green << 8 | rgb.blue);
    }
    return copy::get;
  }

  public static Color color(Palette palette, Ink ink) {
    int rgb = palette.rgb(ink);
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** Repaints a control whenever one of the colours changes. */
  public static void repaintOnChange(Control control) {
    Display display = control.getDisplay();
    IPropertyChangeListener listener =
        event ->
            display.asyncExec(
                () -> {
                  if (!control.isDisposed()) {
                    control.redraw();
                  }
                });
    var themes = PlatformUI.getWorkbench().getThemeManager();
    themes.addPropertyChangeListener(listener);
    control.addDisposeListener(event -> themes.removePropertyChangeListener(listener));
  }
}
