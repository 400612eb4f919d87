package org.quasitree.views.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Route;
import org.quasitree.views.scene.Spot;

/** Lays a graph out with ELK's layered algorithm. Too slow for the UI thread. */
final class ElkLayout {
  /** The room along a node's side for each edge that meets it. */
  private static final double PORT_PITCH = 11;

  /** The same where edges run side by side, and each needs room for its label. */
  private static final double TWIN_PITCH = 21;

  /** The longest that a side grows to make room for edges. */
  private static final double LONGEST_SIDE = 150;

  static {
    // Inside OSGi, ELK's service loader does not see the bundle of the algorithm.
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private ElkLayout() {}

  /** A layout with some extra room between the nodes of a layer. */
  static Layout of(Graph graph, Direction direction, double extra) {
    ElkNode root = ElkGraphUtil.createGraph();
    configure(root, graph, direction, extra);
    List<ElkNode> nodes = createNodes(root, graph, direction);
    List<ElkEdge> edges = new ArrayList<>();
    for (Graph.Edge edge : graph.edges()) {
      ElkEdge created = ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to()));
      // Where a cycle must be broken, arcs that follow the order of the model keep their direction.
      created.setProperty(LayeredOptions.PRIORITY_DIRECTION, edge.from() < edge.to() ? 10 : 0);
      if (graph.isTether(edge)) {
        created.setProperty(LayeredOptions.PRIORITY_SHORTNESS, 10);
        created.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, 2);
      }
      edges.add(created);
    }
    // ELK's processors keep state in statics, and two views may lay out at once.
    synchronized (ElkLayout.class) {
      new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());
    }
    return new Layout(
        graph,
        direction,
        nodes.stream().map(n -> new Box(n.getX(), n.getY(), n.getWidth(), n.getHeight())).toList(),
        edges.stream().map(edge -> route(edge, direction)).toList());
  }

  private static void configure(ElkNode root, Graph graph, Direction direction, double extra) {
    boolean right = direction == Direction.RIGHT;
    root.setProperty(
        CoreOptions.DIRECTION,
        right
            ? org.eclipse.elk.core.options.Direction.RIGHT
            : org.eclipse.elk.core.options.Direction.DOWN);

    root.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    root.setProperty(CoreOptions.ASPECT_RATIO, Layouts.ASPECT_RATIO);
    if (graph.isSmall()) {
      root.setProperty(
          LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
      root.setProperty(
          LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    } else {
      root.setProperty(LayeredOptions.THOROUGHNESS, 2);
      root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    }
    root.setProperty(LayeredOptions.EDGE_ROUTING_POLYLINE_SLOPED_EDGE_ZONE_WIDTH, 0.0);
    // The labels go between the layers.
    root.setProperty(
        LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, right ? graph.labelWidth() + 42 : 60);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 4.0);
    root.setProperty(CoreOptions.SPACING_NODE_NODE, extra + (right ? 20 : 28));
    root.setProperty(CoreOptions.SPACING_EDGE_NODE, 16 + extra / 3);
    root.setProperty(CoreOptions.SPACING_EDGE_EDGE, 18.0);
    root.setProperty(CoreOptions.SPACING_NODE_SELF_LOOP, 32.0);
    root.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, 36.0);
  }

  private static List<ElkNode> createNodes(ElkNode root, Graph graph, Direction direction) {
    int[] in = new int[graph.vertices().size()];
    int[] out = new int[in.length];
    boolean[] twinned = new boolean[in.length];
    Set<Graph.Edge> seen = new HashSet<>();
    for (Graph.Edge edge : graph.edges()) {
      out[edge.from()]++;
      in[edge.to()]++;
      if (!seen.add(
          new Graph.Edge(Math.min(edge.from(), edge.to()), Math.max(edge.from(), edge.to())))) {
        twinned[edge.from()] = true;
        twinned[edge.to()] = true;
      }
    }
    List<ElkNode> nodes = new ArrayList<>();
    for (int v = 0; v < in.length; v++) {
      Graph.Vertex vertex = graph.vertices().get(v);
      int ports = Math.max(twinned[v] ? 2 : 0, Math.max(in[v], out[v]));
      double side =
          ports > 1
              ? Math.min(LONGEST_SIDE, (twinned[v] ? TWIN_PITCH : PORT_PITCH) * (ports + 1))
              : 0;
      Spot least = direction.across().step(side);
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setDimensions(Math.max(vertex.width(), least.x()), Math.max(vertex.height(), least.y()));
      nodes.add(node);
    }
    return nodes;
  }

  private static Route route(ElkEdge edge, Direction direction) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Spot> corners = new ArrayList<>();
    corners.add(new Spot(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> corners.add(new Spot(bend.getX(), bend.getY())));
    corners.add(new Spot(section.getEndX(), section.getEndY()));
    return edge.isSelfloop() ? Curves.rounded(corners) : Curves.flowing(corners, direction);
  }
}
