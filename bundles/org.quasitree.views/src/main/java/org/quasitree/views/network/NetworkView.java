package org.quasitree.views.network;

import org.eclipse.swt.widgets.Composite;
import org.quasitree.views.common.ModelView;

/** Draws the active scenario: its flows, or else its conflict or its endless cycle. */
public final class NetworkView extends ModelView {
  @Override
  protected Content createContent(Composite tools, Composite body) {
    return new NetworkContent(this, tools, body);
  }
}
