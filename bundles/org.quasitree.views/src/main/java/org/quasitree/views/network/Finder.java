package org.quasitree.views.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.quasitree.io.text.Names;
import org.quasitree.model.Network;
import org.quasitree.views.common.Wording;
import org.quasitree.views.scene.Scene;

/** Finds nodes and arcs by a piece of their names. */
final class Finder {
  private Finder() {}

  /** The part with exactly this name if there is one, then the other nodes, then the other arcs. */
  static List<Scene.Part> find(Network network, String text, Runnable poll) {
    String wanted = Names.nfc(text.strip()).toLowerCase(Locale.ROOT);
    List<Scene.Part> exact = new ArrayList<>();
    List<Scene.Part> partial = new ArrayList<>();
    for (int i = 0; i < network.nodeCount() + network.arcCount(); i++) {
      poll.run();
      Scene.Part part =
          i < network.nodeCount() ? Scene.Part.node(i) : Scene.Part.arc(i - network.nodeCount());
      String name = Wording.name(network, part).toLowerCase(Locale.ROOT);
      if (name.contains(wanted)) {
        (name.length() == wanted.length() ? exact : partial).add(part);
      }
    }
    exact.addAll(partial);
    return exact;
  }
}
