package org.quasitree.views.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quasitree.model.Network;
import org.quasitree.run.ScenarioResult;
import org.quasitree.run.explain.Bottleneck;
import org.quasitree.run.explain.ConflictExplanation;
import org.quasitree.run.explain.RayExplanation;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Unbounded;
import org.quasitree.views.common.Shown;
import org.quasitree.views.common.Wording;
import org.quasitree.views.diagram.Excerpt;
import org.quasitree.views.diagram.Neighbourhood;
import org.quasitree.views.diagram.Style;
import org.quasitree.views.drawing.Motif;
import org.quasitree.views.scene.Scene;

/**
 * A scenario's result as something to draw.
 *
 * @param centre the parts that the user has asked to see; if none, the result chooses
 */
record ResultMotif(Shown shown, List<Scene.Part> centre) implements Motif {
  @Override
  public Network network() {
    return shown.network();
  }

  @Override
  public List<Scene.Part> focus() {
    List<Scene.Part> trouble = trouble();
    if (!centre.isEmpty() && !trouble.containsAll(centre)) {
      return centre;
    }
    if (!trouble.isEmpty()) {
      return Neighbourhood.holds(trouble) || centre.isEmpty() ? trouble : centre;
    }
    if (shown.solution() instanceof Optimal optimal) {
      List<Bottleneck> worst = Bottleneck.find(optimal, 1);
      if (!worst.isEmpty()) {
        return List.of(Wording.part(worst.get(0).limit()));
      }
    }
    return List.of(network().arcCount() > 0 ? Scene.Part.arc(0) : Scene.Part.node(0));
  }

  /** The parts of the conflict, or of the endless cycle. */
  private List<Scene.Part> trouble() {
    ScenarioResult scenario = shown.scenario();
    return Stream.concat(
            scenario.conflict().stream()
                .flatMap(conflict -> conflict.items().stream())
                .map(ConflictExplanation.Item::limit),
            scenario.ray().stream()
                .flatMap(ray -> ray.steps().stream())
                .map(RayExplanation.Step::missing))
        .map(Wording::part)
        .toList();
  }

  @Override
  public double weight(int arc) {
    return shown.solution() instanceof Optimal optimal ? Math.abs(optimal.flow(arc)) : 0;
  }

  @Override
  public Style style(Excerpt excerpt) {
    if (shown.solution() instanceof Optimal optimal) {
      return new FlowStyle(optimal, excerpt);
    }
    ModelLooks looks = new ModelLooks(network(), excerpt);
    if (shown.solution() instanceof Unbounded unbounded) {
      return new RayStyle(unbounded, looks);
    }
    Optional<ConflictExplanation> conflict = shown.scenario().conflict();
    return conflict.isPresent() ? new ConflictStyle(conflict.get(), looks) : new PlainStyle(looks);
  }
}
