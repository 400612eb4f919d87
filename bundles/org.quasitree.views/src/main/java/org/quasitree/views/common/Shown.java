package org.quasitree.views.common;

import org.eclipse.core.resources.IFile;
import org.quasitree.model.Network;
import org.quasitree.run.ScenarioResult;
import org.quasitree.solver.Solution;
import org.quasitree.workspace.ModelState;

/** What the views have to show: a built model, and the active one of its scenarios. */
public record Shown(ModelState state, ScenarioResult scenario, Solution solution) {
  public IFile model() {
    return state.model();
  }

  public Network network() {
    return solution.network();
  }
}
