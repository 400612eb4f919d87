package org.quasitree.views.layout;

import java.util.List;

/**
 * What a layout depends on: sizes and connections. Equal graphs get equal layouts, so a drawing
 * stands still while only its numbers change.
 *
 * @param labelWidth the room that an arc's label needs
 */
public record Graph(List<Vertex> vertices, List<Edge> edges, double labelWidth) {
  /**
   * A box to be placed.
   *
   * @param anchor the vertex that this one moves with; itself for one that moves on its own
   */
  public record Vertex(double width, double height, int anchor) {}

  /** A line between two vertices, given by their indexes. */
  public record Edge(int from, int to) {}

  /** Whether the slow ways to a neater layout take only a moment; their time grows very fast. */
  boolean isSmall() {
    return edges.size() <= 60;
  }

  /** Whether an edge joins an anchored vertex to its anchor. */
  public boolean isTether(Edge edge) {
    return edge.from() != edge.to()
        && vertices.get(edge.from()).anchor() == vertices.get(edge.to()).anchor();
  }
}
