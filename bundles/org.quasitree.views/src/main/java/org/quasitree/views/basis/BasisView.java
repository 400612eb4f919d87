package org.quasitree.views.basis;

import org.eclipse.swt.widgets.Composite;
import org.quasitree.views.common.ModelView;

/** Steps through the pivots that the primal simplex makes on the active scenario. */
public final class BasisView extends ModelView {
  @Override
  protected Content createContent(Composite tools, Composite body) {
    return new BasisContent(this, tools, body);
  }
}
