package org.quasitree.probe;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchWindow;

/** Lists what a window's menus and tool bars offer. */
final class Menus {
  private Menus() {}

  static List<String> of(IWorkbenchWindow window) {
    List<String> items = new ArrayList<>();
    addMenu(window.getShell().getMenuBar(), "", items);
    addTools(window.getShell(), items);
    return items;
  }

  /** Menus fill themselves only as they are shown. */
  private static void addMenu(Menu menu, String path, List<String> items) {
    menu.notifyListeners(SWT.Show, new Event());
    for (MenuItem item : menu.getItems()) {
      if (!item.isDisposed() && !item.getText().isEmpty()) {
        String name = path + "/" + item.getText().replace("&", "").split("\t")[0];
        items.add(name);
        if (item.getMenu() != null) {
          addMenu(item.getMenu(), name, items);
        }
      }
    }
    menu.notifyListeners(SWT.Hide, new Event());
  }

  private static void addTools(Control control, List<String> items) {
    if (control instanceof ToolBar bar) {
      for (ToolItem item : bar.getItems()) {
        items.add("tool " + item.getToolTipText());
      }
    } else if (control instanceof Composite parent) {
      for (Control child : parent.getChildren()) {
        addTools(child, items);
      }
    }
  }
}
