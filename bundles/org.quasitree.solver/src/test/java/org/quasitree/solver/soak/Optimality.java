package org.quasitree.solver.soak;

import static org.quasitree.solver.soak.Proofs.require;

import org.quasitree.model.Network;
import org.quasitree.solver.ArcState;
import org.quasitree.solver.Optimal;

/**
 * Checks that feasible flows are the best. Their prices must be complementary to them, and the
 * objective must be right. The duality gap usually shows that it is; where large prices blur the
 * gap, the objective is compared with that of the {@link Tableau}.
 */
final class Optimality {
  private static final double ROUNDING = 1e-12;

  private final Optimal optimal;
  private final Network network;
  private final Sum[] balances;
  private double gap;

  Optimality(Optimal optimal, Sum[] balances) {
    this.optimal = optimal;
    this.balances = balances;
    network = optimal.network();
  }

  void check() {
    for (int node = 0; node < balances.length; node++) {
      checkNode(node);
    }
    Sum cost = new Sum();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      cost.add(network.cost(arc), optimal.flow(arc));
      checkArc(arc);
    }
    double objective = optimal.objective();
    double allowed = Proofs.ZERO * Math.max(1, Math.max(cost.largest(), Math.abs(objective)));
    require(Math.abs(cost.value() - objective) <= allowed, "objective: flows cost", cost.value());
    if (gap > allowed && !Tableau.optimum(optimal, Tableau.ROUNDING).admits(objective, allowed)) {
      // A network that just misses having an optimum has no right objective to compare with.
      Tableau.Reference exact = Tableau.optimum(optimal, Tableau.EXACT);
      require(
          Double.isNaN(exact.objective()) || exact.admits(objective, allowed),
          "objective: " + objective + " should be",
          exact.objective());
    }
  }

  private void checkNode(int node) {
    double price = Proofs.sense(network) * optimal.price(node);
    require(Double.isFinite(price), "prices: not finite at node", node);
    double allowed = Proofs.FEASIBILITY * Math.max(1, balances[node].largest());
    require(
        Math.abs(balances[node].minus(optimal.balance(node))) <= allowed,
        "balances: not that of the flows at node",
        node);
    if (price != 0) {
      double slack =
          Math.abs(balances[node].minus(price > 0 ? network.low(node) : network.high(node)));
      require(
          slack <= allowed || Math.abs(price) <= Proofs.ZERO,
          "prices: a range that does not bind has one, at node",
          node);
      gap += Math.abs(price) * slack;
    }
  }

  private void checkArc(int arc) {
    double flow = optimal.flow(arc);
    Sum saving = Proofs.worth(network, arc, optimal::price).add(-1, network.cost(arc));
    boolean negligible =
        Math.abs(saving.value()) <= Proofs.FEASIBILITY * Math.max(1, saving.largest());
    ArcState state = optimal.state(arc);
    require(
        switch (state) {
          case BASIC -> negligible;
          case LOWER -> flow == network.min(arc);
          case UPPER -> flow == network.max(arc);
          case FREE -> negligible;
        },
        "states: " + state + " is wrong for arc",
        arc);
    int sign = Proofs.sense(network) * saving.sign(ROUNDING);
    if (sign != 0) {
      double slack = Math.abs(flow - (sign > 0 ? network.max(arc) : network.min(arc)));
      require(
          negligible || slack <= Proofs.FEASIBILITY * Math.max(1, Math.abs(flow)),
          "prices: it would pay to change arc",
          arc);
      gap += Math.abs(saving.value()) * slack;
    }
  }
}
