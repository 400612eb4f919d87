package org.quasitree.views.layout;

import java.util.HashMap;
import java.util.Map;
import org.quasitree.views.scene.Spot;

/**
 * The places that a user has dragged nodes to, in one drawing.
 *
 * @param direction the direction of the layout that the places were chosen in
 * @param places the centre of each dragged node, by name
 */
public record Pins(Direction direction, Map<String, Spot> places) {
  public Pins with(String node, Spot place) {
    Map<String, Spot> more = new HashMap<>(places);
    more.put(node, new Spot(Math.rint(place.x()), Math.rint(place.y())));
    return new Pins(direction, Map.copyOf(more));
  }
}
