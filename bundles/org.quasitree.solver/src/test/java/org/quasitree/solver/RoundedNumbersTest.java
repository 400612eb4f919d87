package org.quasitree.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.solver.soak.Proofs;
import org.quasitree.solver.soak.Sketch;

class RoundedNumbersTest {
  /** Each day falls short by too little to prove and too much to be equal. */
  @ParameterizedTest
  @EnumSource
  void thousandsOfDemandsRoundedUpInTheTenthDigitAreMet(Method method) {
    int days = 5000;
    NetworkBuilder builder = new NetworkBuilder();
    for (int day = 0; day < days; day++) {
      int well = builder.supply(builder.node("well " + day), 200 / 3.0);
      int town = builder.demand(builder.node("town " + day), 66.66666667);
      builder.arc(well, town).cost(9).add();
      builder.arc(well, town).cost(3).max(60).add();
    }
    Optimal optimal = solve(method, builder.build());
    assertEquals(days * (3 * 60 + 9 * (200 / 3.0 - 60)), optimal.objective(), 1e-3);
  }

  @ParameterizedTest
  @EnumSource
  void roundingLeavesNoFlowOnAVeryProfitableArc(Method method) {
    String model =
        """
        node n0 demand 0.02464
        node n1 demand -30000 .. inf
        node n2 demand 39899.97630774975
        arc n0 -> * cost -6e7
        arc n2 -> n0 draw 0.9615384615384615
        arc n1 -> n2 gain 1.33
        """;
    assertEquals(0, solve(method, Sketch.parse(model).build()).objective());
  }

  @ParameterizedTest
  @EnumSource
  void cycleThatEarnsTooLittleToProveIsNotUnbounded(Method method) {
    String model =
        """
        node n0
        node n1
        arc n0 -> n1 cost 1
        arc n1 -> n0 cost -1.0000000001
        """;
    assertEquals(0, solve(method, Sketch.parse(model).build()).objective());
  }

  private static Optimal solve(Method method, Network network) {
    Solver solver = new Solver().withMethod(method).withTimeLimit(Duration.ofSeconds(30));
    Solution solution = solver.solve(network);
    Proofs.check(solution);
    return assertInstanceOf(Optimal.class, solution);
  }
}
