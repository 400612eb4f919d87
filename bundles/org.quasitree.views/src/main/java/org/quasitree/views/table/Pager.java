package org.quasitree.views.table;

import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.quasitree.run.explain.Amounts;
import org.quasitree.views.common.Controls;

/** The line under a table: how many rows there are, and links to the other pages. */
final class Pager {
  private final Link link;
  private Page page = Page.NONE;

  /** Makes a pager that calls {@code turnTo} with a place in the list of rows. */
  Pager(Composite parent, IntConsumer turnTo) {
    link = new Link(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).indent(6, 3).exclude(true).applyTo(link);
    link.addListener(
        SWT.Selection,
        event ->
            turnTo.accept(
                switch (event.text) {
                  case "First" -> 0;
                  case "Previous" -> page.start() - Page.SIZE;
                  case "Next" -> page.start() + Page.SIZE;
                  default -> page.rows().length;
                }));
  }

  void show(Page next) {
    page = next;
    int found = page.rows().length;
    int all = page.sheet().rows();
    String text = "";
    if (found > Page.SIZE) {
      boolean earlier = page.start() > 0;
      boolean later = page.start() + page.size() < found;
      text =
          String.join(
              "    ",
              link("First", earlier),
              link("Previous", earlier),
              link("Next", later),
              link("Last", later),
              "Rows "
                  + Amounts.of(page.start() + 1)
                  + " to "
                  + Amounts.of(page.start() + page.size())
                  + " of "
                  + Amounts.of(found)
                  + (found < all ? " that match" : ""));
    } else if (found > 0 && found < all) {
      text = Amounts.of(found) + " of " + Amounts.count(all, "row");
    }
    link.setText(text);
    Controls.setShown(link, !text.isEmpty());
  }

  private static String link(String word, boolean live) {
    return live ? "<a>" + word + "</a>" : word;
  }
}
