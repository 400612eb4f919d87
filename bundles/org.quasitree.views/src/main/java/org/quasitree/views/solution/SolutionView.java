package org.quasitree.views.solution;

import org.eclipse.swt.widgets.Composite;
import org.quasitree.views.common.ModelView;

/** Lists the active scenario's flows, prices and bottlenecks, or why it has none. */
public final class SolutionView extends ModelView {
  @Override
  protected Content createContent(Composite tools, Composite body) {
    return new SolutionContent(this, tools, body);
  }
}
