package org.quasitree.views.scene;

/** Measures text, on any thread. */
@FunctionalInterface
public interface Ruler {
  double width(String text, Face face);
}
