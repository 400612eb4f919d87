package org.quasitree.views.drawing;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.views.diagram.Excerpt;
import org.quasitree.views.diagram.Legend;
import org.quasitree.views.diagram.Style;
import org.quasitree.views.layout.Layout;
import org.quasitree.views.layout.Pins;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.scene.Spot;

/**
 * A motif, drawn.
 *
 * @param name what the layout file calls this drawing
 * @param trouble why the layout file could not be read, or nothing
 */
public record Drawing(
    IFile model,
    Network network,
    Excerpt excerpt,
    String name,
    Layout layout,
    Pins pins,
    Style style,
    List<Legend.Entry> legend,
    Scene scene,
    String trouble) {

  Spot centreOf(int node) {
    return layout.boxes().get(excerpt.vertexOf(node)).centre();
  }

  boolean isSameDrawingAs(@Nullable Drawing other) {
    return other != null && model.equals(other.model) && name.equals(other.name);
  }
}
