package org.quasitree.views.scenarios;

import org.eclipse.swt.widgets.Composite;
import org.quasitree.views.common.ModelView;

/** Compares a model's scenarios with each other, and the active one with its previous build. */
public final class ScenariosView extends ModelView {
  @Override
  protected Content createContent(Composite tools, Composite body) {
    return new ScenariosContent(this, tools, body);
  }
}
