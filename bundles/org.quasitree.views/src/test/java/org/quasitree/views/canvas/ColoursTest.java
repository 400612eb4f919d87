package org.quasitree.views.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quasitree.views.scene.Hue;
import org.quasitree.views.scene.Ink;
import org.quasitree.views.scene.Palette;

/** Both themes give every hue a colour that stands out from the paper, by the measure of WCAG. */
class ColoursTest {
  private static final Pattern DEFINITION =
      Pattern.compile("views\\.color\\.(\\w+)\\D+(\\d+),(\\d+),(\\d+)");

  private static Palette read(String file) throws IOException {
    Map<Hue, Integer> colours = new EnumMap<>(Hue.class);
    DEFINITION
        .matcher(Files.readString(Path.of(file)))
        .results()
        .forEach(
            found ->
                colours.put(
                    Hue.valueOf(found.group(1).toUpperCase(Locale.ROOT)),
                    IntStream.of(2, 3, 4)
                        .map(group -> Integer.parseInt(found.group(group)))
                        .reduce(0, (rgb, part) -> rgb << 8 | part)));
    assertEquals(EnumSet.allOf(Hue.class), colours.keySet(), file);
    return colours::get;
  }

  private static double luminance(int rgb) {
    return 0.2126 * linear(rgb >> 16)
        + 0.7152 * linear(rgb >> 8 & 0xff)
        + 0.0722 * linear(rgb & 0xff);
  }

  private static double linear(int channel) {
    return channel <= 10
        ? channel / 255.0 / 12.92
        : Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
  }

  private static double contrast(Palette palette, Ink ink) {
    double ratio =
        (luminance(palette.rgb(ink)) + 0.05) / (luminance(palette.rgb(Hue.PAPER)) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  @Test
  void textAndLinesCanBeReadInBothThemes() throws IOException {
    for (String file : List.of("plugin.xml", "css/dark.css")) {
      Palette palette = read(file);
      assertTrue(contrast(palette, Ink.QUIET) >= 4.5, file);
      for (Hue hue : EnumSet.complementOf(EnumSet.of(Hue.PAPER, Hue.SELECTION))) {
        assertTrue(contrast(palette, hue.solid()) >= 3, hue + " in " + file);
      }
    }
  }

  @Test
  void theDarkThemeHasDarkPaper() throws IOException {
    assertTrue(luminance(read("css/dark.css").rgb(Hue.PAPER)) < 0.05);
  }
}
