package org.quasitree.lang.eval;

import java.util.BitSet;
import org.quasitree.io.Location;
import org.quasitree.io.read.Imported;
import org.quasitree.lang.files.FileAccess;
import org.quasitree.model.InvalidModelException;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;

/**
 * What a data file added to one scenario's network, to be copied into the next without reading the
 * file again. It is only two marks in that network, so it takes next to no memory.
 */
record Recording(Imported imported, Mark before, Mark after) {

  /** How far a builder has come, and which of its nodes have a stated range. */
  record Mark(int nodes, int arcs, BitSet ranged) {
    static Mark of(NetworkBuilder builder) {
      BitSet ranged = new BitSet();
      for (int node = 0; node < builder.nodeCount(); node++) {
        ranged.set(node, builder.hasRange(node));
      }
      return new Mark(builder.nodeCount(), builder.arcCount(), ranged);
    }
  }

  /** Returns whether the importer would find the nodes that it found before, and so do the same. */
  boolean fits(Network recorded, NetworkBuilder builder) {
    if (builder.nodeCount() != before.nodes) {
      return false;
    }
    for (int node = 0; node < before.nodes; node++) {
      if (builder.hasRange(node) != before.ranged.get(node)
          || !builder.nodeName(node).equals(recorded.nodeName(node))) {
        return false;
      }
    }
    return true;
  }

  void replay(Network recorded, NetworkBuilder builder, FileAccess access) {
    for (int node = 0; node < after.nodes; node++) {
      if (node >= before.nodes) {
        Copies.node(recorded, node, builder);
      }
      if (after.ranged.get(node) && !before.ranged.get(node)) {
        Copies.range(recorded, node, builder);
      }
    }
    for (int arc = before.arcs; arc < after.arcs; arc++) {
      if (arc % Copies.ARCS_BETWEEN_POLLS == 0) {
        access.poll();
      }
      try {
        Copies.arc(recorded, arc, recorded.tail(arc), recorded.head(arc), builder);
      } catch (InvalidModelException e) {
        access
            .diagnostics()
            .error(Location.of(recorded.arcOrigin(arc)), String.valueOf(e.getMessage()));
      }
    }
  }
}
