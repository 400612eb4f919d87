package org.quasitree.views.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.quasitree.views.common.Hinted;
import org.quasitree.views.common.Icons;
import org.quasitree.views.common.ModelView;
import org.quasitree.views.common.Worker;
import org.quasitree.views.scene.Scene;

/**
 * Shows a sheet in a virtual table that sorts, filters and copies without holding the UI thread.
 */
public final class SheetTable {
  /** What a view does about the rows of its table. */
  public interface Target {
    /** The user has selected rows about these parts. */
    default void picked(Set<Scene.Part> parts) {}

    /** The user has selected one row of the sheet. */
    default void pickedRow(int row) {}

    /** A double click, or the Enter key, on what was picked. */
    default void opened() {}
  }

  private final Composite root;
  private final Hinted hinted;
  private final Table table;
  private final Pager pager;
  private final Worker worker;
  private final Worker copier;
  private final MenuManager menu = new MenuManager();

  private Sheet sheet = Sheet.NONE;
  private Query query = Query.ALL;
  private Set<Scene.Part> selection = Set.of();
  private Page page = Page.NONE;

  /** Makes a table; {@code style} is {@link SWT#MULTI} or {@link SWT#SINGLE}. */
  public SheetTable(Composite parent, int style, Target target) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(root);
    hinted = new Hinted(root);
    table = new Table(hinted.content(), SWT.VIRTUAL | SWT.FULL_SELECTION | style);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(table);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, this::fill);
    table.addListener(
        SWT.Selection,
        event -> {
          int[] rows = selectedRows();
          selection =
              Arrays.stream(rows)
                  .mapToObj(page.sheet().part())
                  .flatMap(Optional::stream)
                  .collect(Collectors.toSet());
          target.picked(selection);
          if (rows.length == 1) {
            target.pickedRow(rows[0]);
          }
        });
    table.addListener(SWT.DefaultSelection, event -> target.opened());
    worker = new Worker("Sorting and filtering a table", table);
    copier = new Worker("Copying a table", table);
    pager = new Pager(root, place -> load(place, false));
    menu.add(Icons.action("&Copy", "", this::copy));
    menu.add(Icons.action("Copy &All Rows", "copy", this::copyAll));
    table.setMenu(menu.createContextMenu(table));
  }

  /** Answers a view's Copy and Select All commands while this table has the focus. */
  public void serve(ModelView view) {
    IActionBars bars = view.getViewSite().getActionBars();
    IAction copy = Icons.action("Copy", "", this::copy);
    IAction selectAll = Icons.action("Select All", "", table::selectAll);
    for (int type : new int[] {SWT.FocusIn, SWT.FocusOut}) {
      table.addListener(
          type,
          event -> {
            bars.setGlobalActionHandler(
                ActionFactory.COPY.getId(), type == SWT.FocusIn ? copy : null);
            bars.setGlobalActionHandler(
                ActionFactory.SELECT_ALL.getId(), type == SWT.FocusIn ? selectAll : null);
            bars.updateActionBars();
          });
    }
    if ((table.getStyle() & SWT.MULTI) != 0) {
      menu.add(view.showSourceAction());
    }
  }

  public IMenuManager menu() {
    return menu;
  }

  public void setFocus() {
    table.setFocus();
  }

  /** Shows a sheet; one with the same columns as the last keeps its place. */
  public void show(Sheet next, Set<Scene.Part> parts) {
    boolean alike = next.titles().equals(sheet.titles());
    sheet = next;
    selection = parts;
    load(alike ? page.start() : 0, !alike);
  }

  public void filter(String text) {
    query = query.filtered(text);
    load(0, false);
  }

  /** Selects the rows about some parts, turning to the page of the first. */
  public void select(Set<Scene.Part> parts) {
    if (!parts.equals(selection)) {
      selection = parts;
      load(page.start(), true);
    }
  }

  /** Copies the selected rows, or all of them if all or none are selected. */
  private void copy() {
    int count = table.getSelectionCount();
    copy(count == 0 || count == page.size() ? page.rows() : selectedRows());
  }

  public void copyAll() {
    copy(page.rows());
  }

  private void copy(int[] rows) {
    Sheet copied = page.sheet();
    if (copied.columns().isEmpty()) {
      return;
    }
    copier.replace(
        poll -> SpreadsheetText.of(copied, rows, poll),
        text -> {
          Clipboard clipboard = new Clipboard(table.getDisplay());
          clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
          clipboard.dispose();
        });
  }

  private int[] selectedRows() {
    return Arrays.stream(table.getSelectionIndices()).sorted().map(page::row).toArray();
  }

  private void load(int place, boolean seekSelection) {
    Page old = page;
    Sheet wanted = sheet;
    Query asked = query;
    Set<Scene.Part> parts = selection;
    worker.replace(
        poll -> {
          int[] rows =
              old.sheet() == wanted && old.query().equals(asked)
                  ? old.rows()
                  : asked.rows(wanted, poll);
          int sought =
              seekSelection ? Page.places(wanted, rows, parts).findFirst().orElse(place) : place;
          return Page.holding(sought, wanted, asked, rows, parts);
        },
        loaded -> display(loaded, seekSelection));
  }

  private void display(Page next, boolean showSelection) {
    Page old = page;
    boolean sameColumns = old.sheet().titles().equals(next.sheet().titles());
    if (!sameColumns) {
      table.removeAll();
    }
    page = next;
    if (old.rows() != next.rows() || old.start() != next.start()) {
      if (!sameColumns) {
        createColumns();
      }
      table.setItemCount(next.size());
      table.clearAll();
      if (!old.query().equals(next.query()) || old.start() != next.start()) {
        table.setTopIndex(0);
      }
      int sorted = next.sheet().titles().indexOf(next.query().sortedBy());
      table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted));
      table.setSortDirection(sorted < 0 ? SWT.NONE : next.query().descending() ? SWT.DOWN : SWT.UP);
      ColumnWidths.fit(table, next);
    }
    table.deselectAll();
    table.select(next.selected());
    if (next.size() > 0) {
      hinted.showContent();
    } else {
      hinted.showHint(
          next.sheet().rows() == 0
              ? next.sheet().whenEmpty()
              : "No row matches the filter “" + next.query().filter().strip() + "”.");
    }
    pager.show(next);
    if (showSelection) {
      table.showSelection();
    }
  }

  private void createColumns() {
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    for (Column column : page.sheet().columns()) {
      TableColumn made =
          new TableColumn(table, column instanceof Column.OfNumbers ? SWT.RIGHT : SWT.LEFT);
      made.setText(column.title());
      made.setToolTipText(column.meaning());
      made.addListener(
          SWT.Selection,
          event -> {
            query = query.clicked(column);
            load(0, false);
          });
    }
    // GTK stretches the last column, which would carry its numbers far from the others.
    new TableColumn(table, SWT.NONE).setWidth(12);
  }

  /** GTK also asks for rows that are being removed, and gives them the index -1. */
  private void fill(Event event) {
    if (event.item instanceof TableItem item && event.index >= 0 && event.index < page.size()) {
      int row = page.row(event.index);
      item.setText(
          page.sheet().columns().stream()
              .map(column -> column.text(row).replaceAll("\\R", " "))
              .toArray(String[]::new));
      item.setFont(page.sheet().emphasized().test(row) ? ColumnWidths.bold() : null);
    }
  }
}
