package org.quasitree.views.scene;

/** The colour of each hue, as 0xRRGGBB. */
@FunctionalInterface
public interface Palette {
  int rgb(Hue hue);

  default int rgb(Ink ink) {
    int paper = rgb(Hue.PAPER);
    int hue = rgb(ink.hue());
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = paper >> shift & 0xff;
      int to = hue >> shift & 0xff;
      mixed |= (int) Math.round(from + (to - from) * ink.strength()) << shift;
    }
    return mixed;
  }
}
