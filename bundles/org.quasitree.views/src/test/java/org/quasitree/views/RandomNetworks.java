package org.quasitree.views;

import java.util.Random;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;

/**
 * Small networks with loops, parallel arcs, outside ends and lone nodes, which always have an
 * optimum.
 */
public final class RandomNetworks {
  private RandomNetworks() {}

  public static Network of(long seed) {
    Random random = new Random(seed);
    NetworkBuilder builder = new NetworkBuilder();
    int nodes = 1 + random.nextInt(14);
    for (int v = 0; v < nodes; v++) {
      builder.node("n".repeat(1 + random.nextInt(12)) + v);
      if (random.nextInt(3) == 0) {
        builder.demand(v, 1 + random.nextInt(90));
        builder.arc(Network.OUTSIDE, v).cost(50).add();
      }
    }
    for (int arc = random.nextInt(3 * nodes); arc > 0; arc--) {
      builder
          .arc(random.nextInt(nodes + 1) - 1, random.nextInt(nodes + 1) - 1)
          .cost(random.nextInt(12) - 3)
          .gain(0.5 + random.nextInt(5) / 4.0)
          .max(1 + random.nextInt(60))
          .add();
    }
    return builder.build();
  }
}
