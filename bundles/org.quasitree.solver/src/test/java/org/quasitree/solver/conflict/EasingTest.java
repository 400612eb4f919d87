package org.quasitree.solver.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.solver.Monitor;

class EasingTest {
  private static final int TOWNS = 200;

  /** Each town needs 15 and has three pipes of 1, so an ease of 3 in all four is just enough. */
  private final Network network = towns();

  private final int[] allButTheLake = IntStream.rangeClosed(1, TOWNS).toArray();

  @Test
  void eachAmountIsJudgedAfreshWhateverCameBefore() {
    Easing easing = new Easing(network, allButTheLake, Monitor.NONE);
    for (double ease : new double[] {8, 1, 3.1, 2.9, 0.5, 20, 2}) {
      Optional<double[]> weights = easing.proof(ease);
      assertEquals(ease < 3, weights.isPresent(), "eased by " + ease);
      weights.ifPresent(found -> assertTrue(new Proof(network, found, false).margin() > ease));
    }
  }

  @Test
  void aLaterAmountTakesLessWorkThanFromNothing() {
    Easing living = new Easing(network, allButTheLake, Monitor.NONE);
    living.proof(3.5);
    long before = living.work();
    living.proof(3.4);
    Easing fresh = new Easing(network, allButTheLake, Monitor.NONE);
    fresh.proof(3.4);
    assertTrue(2 * (living.work() - before) < fresh.work());
  }

  private static Network towns() {
    NetworkBuilder builder = new NetworkBuilder();
    int lake = builder.supply(builder.node("lake"), 1e6);
    for (int town = 0; town < TOWNS; town++) {
      int node = builder.supply(builder.node("town" + town), -15);
      for (int pipe = 0; pipe < 3; pipe++) {
        builder.arc(lake, node).max(1).add();
      }
    }
    return builder.build();
  }
}
