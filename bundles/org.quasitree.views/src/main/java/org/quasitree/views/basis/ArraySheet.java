package org.quasitree.views.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quasitree.model.Network;
import org.quasitree.solver.trace.BasisSnapshot;
import org.quasitree.solver.trace.Pivot;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.table.Column;
import org.quasitree.views.table.Sheet;

/** The arrays that hold a basis, as a table. The nodes that a pivot touches stand out. */
final class ArraySheet {
  private ArraySheet() {}

  static Sheet of(Network network, Step step) {
    BasisSnapshot basis = step.basis();
    Pivot pivot = step.pivot();
    BitSet touched = new BitSet();
    if (pivot != null) {
      Arrays.stream(pivot.tree()).forEach(touched::set);
    }
    List<Column> columns =
        List.of(
            Column.text(
                "Node", "The nodes of the tree that a pivot moves are bold", network::nodeName),
            Column.text(
                "Predecessor",
                "The node's parent, or the node before it round the cycle",
                node -> step.isRoot(node) ? "" : network.nodeName(basis.predecessor()[node])),
            Column.text(
                "Thread",
                "The next node in pre-order; it is mended in a pivot's second stage",
                node -> network.nodeName(basis.thread()[node])),
            Column.number(
                "Potential",
                "The price that gives each basic arc a reduced cost of 0",
                step::potential),
            Column.text(
                "Neighbours",
                "The other ends of the node's basic arcs, as the double-linked tree holds them",
                node -> neighbours(network, step, node)));
    return new Sheet(
        columns,
        network.nodeCount(),
        "The model has no nodes.",
        node -> Optional.of(Scene.Part.node(node)),
        touched::get);
  }

  private static String neighbours(Network network, Step step, int node) {
    List<Integer> neighbours =
        new ArrayList<>(Arrays.stream(step.basis().neighbours()[node]).boxed().toList());
    int[] predecessor = step.basis().predecessor();
    // In the first stage the snapshot still has the leaving arc, at the root and at its
    // predecessor.
    if (step.isRoot(node)) {
      neighbours.remove(Integer.valueOf(predecessor[node]));
    } else {
      neighbours.stream()
          .filter(other -> step.isRoot(other) && predecessor[other] == node)
          .findFirst()
          .ifPresent(neighbours::remove);
    }
    return neighbours.stream().map(network::nodeName).collect(Collectors.joining(", "));
  }
}
