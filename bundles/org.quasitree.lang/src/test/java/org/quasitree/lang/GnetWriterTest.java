package org.quasitree.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quasitree.model.ArcBuilder;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.model.Sense;

class GnetWriterTest extends ModelFixture {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static String text(Network network) throws IOException {
    StringWriter out = new StringWriter();
    GnetWriter.write(network, out);
    return out.toString();
  }

  @Test
  void writesWhatAPersonWouldType() throws IOException {
    String text =
        """
        maximize

        node "Old Well" supply <= 30
        node Town[1] demand 2..5
        node 7

        arc pipe[1]: "Old Well" -> Town[1]  cost -2  gain 0.9
        arc * -> 7  min -inf  max 60
        """;
    assertEquals(text, text(network(text)));
  }

  @Test
  void awkwardNamesAndNumbersReadBackExactly() throws IOException {
    List<String> names =
        List.of(
            "inf",
            "*",
            "max",
            "007",
            "1e5",
            "1.5",
            "a[01]",
            "a[1, 2]",
            "a[-0]",
            "a[1][2]",
            "[1]",
            "a[9007199254740993]",
            "two\nlines\r",
            "\"\\u{41}",
            " # ",
            "😀",
            "x y[3,-4]",
            "a->b");
    double[] limits = {-INF, -1e300, -1.0 / 3, 0, Double.MIN_VALUE, 0.1, 1e15, 1e22, INF};
    Random random = new Random(3);
    NetworkBuilder builder = new NetworkBuilder().sense(Sense.MAXIMIZE);
    for (int low = 0; low < limits.length - 1; low++) {
      for (int high = Math.max(1, low); high < limits.length; high++) {
        int count = builder.nodeCount();
        String name = count < names.size() ? names.get(count) : "n" + count;
        int node = builder.range(builder.node(name), limits[low], limits[high]);
        ArcBuilder arc = builder.arc(node, random.nextInt(count + 1) - 1);
        arc.min(limits[low])
            .max(limits[high])
            .cost(random.nextGaussian())
            .gain(-random.nextDouble());
        arc.draw(0).add();
        arc.add();
        arc.name(name).add();
      }
    }
    Network network = builder.build();
    assertEquals(content(network), content(network(text(network))));
  }
}
