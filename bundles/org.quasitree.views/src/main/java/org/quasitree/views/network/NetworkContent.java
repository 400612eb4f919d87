package org.quasitree.views.network;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.quasitree.run.explain.Amounts;
import org.quasitree.views.common.Controls;
import org.quasitree.views.common.Icons;
import org.quasitree.views.common.ModelView;
import org.quasitree.views.common.Shown;
import org.quasitree.views.common.Worker;
import org.quasitree.views.drawing.Drawing;
import org.quasitree.views.drawing.DrawingActions;
import org.quasitree.views.drawing.DrawingPane;
import org.quasitree.views.scene.Scene;

/** The inside of the Network view. */
final class NetworkContent implements ModelView.Content, DrawingPane.Target {
  /** Typing must pause this long before the view jumps to a match. */
  private static final int FIND_DELAY_MILLIS = 250;

  private final ModelView view;
  private final Text findBox;
  private final Label note;
  private final DrawingPane pane;
  private final Worker finder;
  private final Runnable findFirst = () -> find(0);
  private final Runnable recentre = this::recentre;

  private @Nullable Shown shown;
  private Set<Scene.Part> selection = Set.of();

  /** What a large network's neighbourhood surrounds. */
  private List<Scene.Part> centre = List.of();

  /** The selection that a click here has just asked for, which is in view already. */
  private @Nullable Set<Scene.Part> clicked;

  private int match;
  private String findNote = "";

  NetworkContent(ModelView view, Composite tools, Composite body) {
    this.view = view;
    findBox =
        Controls.searchBox(
            tools, "Find", "Part of a node's or an arc's name; Enter goes to the next match");
    pane = new DrawingPane(body, "network", this);
    note = Controls.paragraph(body);
    finder = new Worker("Finding a name", findBox);
    findBox.addListener(SWT.Modify, event -> event.display.timerExec(FIND_DELAY_MILLIS, findFirst));
    findBox.addListener(
        SWT.DefaultSelection,
        event -> {
          event.display.timerExec(-1, findFirst);
          find(findNote.isEmpty() ? 0 : match + 1);
        });
    findBox.addListener(
        SWT.Dispose,
        event -> List.of(findFirst, recentre).forEach(timer -> event.display.timerExec(-1, timer)));
    IActionBars bars = view.getViewSite().getActionBars();
    DrawingActions.contribute(pane, bars, view.showSourceAction());
    bars.setGlobalActionHandler(
        ActionFactory.FIND.getId(), Icons.action("Find", "", findBox::setFocus));
  }

  @Override
  public Optional<String> obstacle(Shown next) {
    return next.network().nodeCount() + next.network().arcCount() == 0
        ? Optional.of("This model has no nodes or arcs yet. Add some and save it.")
        : Optional.empty();
  }

  @Override
  public void show(Shown next, Set<Scene.Part> selected) {
    shown = next;
    finder.cancel();
    centre = sorted(selected);
    selection = selected;
    draw();
  }

  @Override
  public void select(Set<Scene.Part> selected) {
    boolean own = selected.equals(clicked);
    clicked = null;
    selection = selected;
    if (!own && !selected.isEmpty()) {
      centre = sorted(selected);
    }
    draw();
    if (!own) {
      pane.reveal(selected);
    }
  }

  private static List<Scene.Part> sorted(Set<Scene.Part> parts) {
    return parts.stream()
        .sorted(Comparator.comparing(Scene.Part::isNode).thenComparingInt(Scene.Part::index))
        .toList();
  }

  private void draw() {
    Shown current = shown;
    if (current != null) {
      pane.show(current.model(), new ResultMotif(current, centre), selection);
    }
  }

  @Override
  public void clear() {
    shown = null;
    finder.cancel();
    pane.clear();
  }

  @Override
  public void setFocus() {
    pane.canvas().setFocus();
  }

  @Override
  public void picked(Set<Scene.Part> parts) {
    clicked = parts;
    view.select(parts);
    // The drawing must stand still for as long as this click may become a double one.
    findBox.getDisplay().timerExec(findBox.getDisplay().getDoubleClickTime(), recentre);
  }

  /** Moves the neighbourhood to a node at its edge. */
  private void recentre() {
    boolean atEdge =
        pane.drawing()
            .filter(drawing -> selection.stream().anyMatch(drawing.excerpt()::hidesArcsOf))
            .isPresent();
    if (atEdge && !pane.isDragging()) {
      centre = sorted(selection);
      draw();
    }
  }

  @Override
  public void opened() {
    findBox.getDisplay().timerExec(-1, recentre);
    view.showSource();
  }

  @Override
  public void drawn(Drawing drawing) {
    showNote();
  }

  private void showNote() {
    String extent =
        pane.drawing()
            .filter(drawing -> !drawing.excerpt().isWhole())
            .map(
                drawing ->
                    "Around "
                        + drawing.excerpt().subject()
                        + ": "
                        + drawing.excerpt().arcs().length
                        + " of "
                        + Amounts.count(drawing.network().arcCount(), "arc")
                        + ". Select a node or an arc to move on.")
            .orElse("");
    Controls.setParagraph(note, (findNote + " " + extent).strip());
  }

  private void find(int wanted) {
    Shown current = shown;
    String text = findBox.getText().strip();
    if (current == null || text.isEmpty()) {
      finder.cancel();
      findNote = "";
      showNote();
      return;
    }
    finder.replace(
        poll -> Finder.find(current.network(), text, poll),
        found -> {
          match = found.isEmpty() ? 0 : wanted % found.size();
          findNote =
              found.isEmpty()
                  ? "No name contains “" + text + "”."
                  : "Match " + Amounts.of(match + 1) + " of " + Amounts.of(found.size()) + ".";
          showNote();
          if (!found.isEmpty()) {
            view.select(Set.of(found.get(match)));
          }
        });
  }
}
