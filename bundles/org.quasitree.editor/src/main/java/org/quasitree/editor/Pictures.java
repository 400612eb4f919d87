package org.quasitree.editor;

import java.util.Locale;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The small pictures of the outline and of proposals. */
public enum Pictures {
  NODE,
  ARC,
  PARAM,
  LOOP,
  SCENARIO,
  FILE,
  KEYWORD,
  FIX;

  /** Returns the picture, which lasts as long as the display. For the UI thread. */
  public Image image() {
    String path = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
    return JFaceResources.getResources()
        .create(ResourceLocator.imageDescriptorFromBundle(Pictures.class, path).orElseThrow());
  }
}
