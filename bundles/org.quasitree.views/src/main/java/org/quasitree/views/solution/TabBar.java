package org.quasitree.views.solution;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The choice of table, as a row of radio buttons. */
final class TabBar {
  private final Composite row;
  private final Consumer<Tab> open;
  private List<Tab> tabs = List.of();

  TabBar(Composite parent, Consumer<Tab> open) {
    this.open = open;
    row = new Composite(parent, SWT.NONE);
  }

  /** Offers these tabs, and returns whether they are other than before. */
  boolean offer(List<Tab> offered) {
    if (offered.equals(tabs)) {
      return false;
    }
    tabs = offered;
    Arrays.stream(row.getChildren()).forEach(Control::dispose);
    GridLayoutFactory.fillDefaults().numColumns(offered.size()).spacing(6, 0).applyTo(row);
    for (Tab tab : offered) {
      Button button = new Button(row, SWT.RADIO);
      button.setText(tab.title());
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              open.accept(tab);
            }
          });
      button.requestLayout();
    }
    return true;
  }

  void press(Tab tab) {
    Control[] buttons = row.getChildren();
    for (int i = 0; i < buttons.length; i++) {
      ((Button) buttons[i]).setSelection(tabs.get(i) == tab);
    }
  }
}
