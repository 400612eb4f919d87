package org.quasitree.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** This bundle's pictures. */
public enum Icons {
  /** The overlay of a model whose every scenario is optimal. */
  OPTIMAL,
  /** The quick fix that relaxes a limit. */
  RELAX;

  /** Returns a description of the picture. */
  public ImageDescriptor descriptor() {
    String path = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, path).orElseThrow();
  }

  /** Returns the picture, which lasts as long as the display. */
  public Image image() {
    return JFaceResources.getResources().create(descriptor());
  }
}
