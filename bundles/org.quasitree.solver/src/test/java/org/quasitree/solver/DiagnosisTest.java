package org.quasitree.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quasitree.solver.soak.Explanations.only;
import static org.quasitree.solver.soak.Sketch.INF;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.model.Sense;
import org.quasitree.solver.Limit.Kind;
import org.quasitree.solver.soak.Explanations;
import org.quasitree.solver.soak.Family;
import org.quasitree.solver.soak.Sketch;
import org.quasitree.solver.soak.Sketch.Arc;
import org.quasitree.solver.soak.Sketch.Node;

class DiagnosisTest {
  @Test
  void narrowLeakyPipeIsBlamedWithTheTownThatItServes() {
    Diagnosis diagnosis =
        diagnose(
            Sketch.parse(
                    """
                    node n0 demand -100 .. 0
                    node n1 demand 50
                    arc n0 -> n1 gain 0.5 max 60
                    """)
                .build());
    assertEquals(
        List.of(new Limit(Kind.NODE, 1, 50, -20), new Limit(Kind.MAX, 0, 60, 40)),
        diagnosis.conflict());
    assertEquals(0, diagnosis.shortfall(0));
    assertEquals(20, diagnosis.shortfall(1));
  }

  @Test
  void conflictCannotBeMetButAnyLessOfItCan() {
    forEachDiagnosis(
        (sketch, diagnosis) -> {
          Explanations.checkConflict(sketch.build(), diagnosis);
          assertTrue(diagnosis.isIrreducible());
          assertFalse(Oracle.isFeasible(only(sketch, diagnosis.conflict())));
          for (Limit dropped : diagnosis.conflict()) {
            List<Limit> rest = new ArrayList<>(diagnosis.conflict());
            rest.remove(dropped);
            assertTrue(Oracle.isFeasible(only(sketch, rest)), "without " + dropped);
          }
        });
  }

  @Test
  void relaxingOneLimitByItsAmountRemovesTheConflictAndByLessDoesNot() {
    forEachDiagnosis(
        (sketch, diagnosis) -> {
          List<Limit> conflict = diagnosis.conflict();
          for (int k = 0; k < conflict.size(); k += 2) {
            assertTrue(Oracle.isFeasible(only(sketch, relaxed(conflict, k, 1.000001))));
            assertFalse(Oracle.isFeasible(only(sketch, relaxed(conflict, k, 0.99))));
          }
        });
  }

  @Test
  void shortfallsMakeTheNetworkFeasibleWithTheLeastSum() {
    forEachDiagnosis(
        (sketch, diagnosis) -> {
          List<Node> helped = new ArrayList<>();
          List<Arc> elastic = new ArrayList<>(sketch.mapArcs(arc -> arc.withCost(0)).arcs());
          double sum = 0;
          for (int v = 0; v < sketch.nodes().size(); v++) {
            Node node = sketch.nodes().get(v);
            double amount = diagnosis.shortfall(v);
            sum += Math.abs(amount);
            helped.add(new Node(node.low() - amount - 1e-9, node.high() - amount + 1e-9));
            elastic.add(new Arc(elastic.size(), Network.OUTSIDE, v, 1, 1, 1, 0, INF));
            elastic.add(new Arc(elastic.size(), v, Network.OUTSIDE, 1, 1, 1, 0, INF));
          }
          assertTrue(Oracle.isFeasible(sketch.withNodes(helped).build()));
          Network least = new Sketch(Sense.MINIMIZE, sketch.nodes(), elastic).build();
          assertEquals(Oracle.of(least).objective(), sum, 1e-7);
        });
  }

  @Test
  void shortConflictIsFoundBesideALongOne() {
    NetworkBuilder builder = new NetworkBuilder();
    int last = Network.OUTSIDE;
    for (int k = 0; k < 200; k++) {
      int node = builder.demand(builder.node("reach " + k), 1);
      builder.arc(last, node).max(k == 0 ? 190 : INF).add();
      last = node;
    }
    int town = builder.demand(builder.node("town"), 9);
    int pipe = builder.arc(last, town).max(5).add();
    assertEquals(
        List.of(new Limit(Kind.NODE, town, 9, -4), new Limit(Kind.MAX, pipe, 5, 4)),
        diagnose(builder.build()).conflict());
  }

  @Test
  void cancelledDiagnosisStillHasAProof() {
    Network network = Samples.grid(12).withRange(70, 5000, 5000);
    Infeasible infeasible = assertInstanceOf(Infeasible.class, new Solver().solve(network));
    assertFalse(Diagnosis.of(infeasible, Samples.cancellingAfter(0)).hasShortfalls());
    IntStream.range(0, 12)
        .mapToObj(polls -> Diagnosis.of(infeasible, Samples.cancellingAfter(polls)))
        .forEach(diagnosis -> Explanations.checkConflict(network, diagnosis));
  }

  private static Diagnosis diagnose(Network network) {
    return Diagnosis.of(
        assertInstanceOf(Infeasible.class, new Solver().solve(network)), Monitor.NONE);
  }

  private static void forEachDiagnosis(BiConsumer<Sketch, Diagnosis> property) {
    for (Family family : Samples.MODERATE) {
      Samples.forEach(
          Infeasible.class,
          family,
          200,
          9,
          (sketch, infeasible) -> property.accept(sketch, Diagnosis.of(infeasible, Monitor.NONE)));
    }
  }

  private static List<Limit> relaxed(List<Limit> limits, int which, double share) {
    List<Limit> changed = new ArrayList<>(limits);
    Limit limit = limits.get(which);
    double value = limit.value() + share * limit.relaxation();
    changed.set(which, new Limit(limit.kind(), limit.index(), value, limit.relaxation()));
    return changed;
  }
}
