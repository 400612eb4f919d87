package org.quasitree.views.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.quasitree.run.ScenarioResult;
import org.quasitree.run.Status;
import org.quasitree.views.common.Controls;
import org.quasitree.views.common.ModelView;
import org.quasitree.views.common.Shown;
import org.quasitree.views.common.Worker;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.table.Sheet;
import org.quasitree.views.table.SheetTable;
import org.quasitree.workspace.Outcome;
import org.quasitree.workspace.Snapshot;

/** The choice of what to compare the active scenario with, and the table of what differs. */
final class Comparison {
  private static final String PREVIOUS = "previous build";

  private final Combo quantity;
  private final Combo other;
  private final SheetTable table;
  private final Worker worker;

  private @Nullable Shown shown;
  private Set<Scene.Part> selection = Set.of();

  /** What the user has chosen to compare with, if anything. */
  private String preferred = "";

  Comparison(ModelView view, Composite tools, Composite parent) {

    new Label(tools, SWT.NONE).setText("Compare");
    quantity = new Combo(tools, SWT.READ_ONLY);
    Controls.setChoices(quantity, List.of("flows", "prices"), 0);
    new Label(tools, SWT.NONE).setText("with");
    other = new Combo(tools, SWT.READ_ONLY);
    table = new SheetTable(parent, view);

    worker = new Worker("Comparing solutions", other);
    quantity.addListener(SWT.Selection, event -> compare());
    other.addListener(
        SWT.Selection,
        event -> {
          preferred = other.getText();
          compare();
        });
  }

  void show(Shown next, Set<Scene.Part> selected) {
    shown = next;
    table.expire();
    selection = selected;
    List<String> choices = new ArrayList<>();
    next.state().scenarios().stream()
        .filter(scenario -> scenario != next.scenario())
        .forEach(scenario -> choices.add(scenario.name()));
    choices.add(PREVIOUS);
    boolean isBase = next.scenario().name().equals(ScenarioResult.BASE);
    int usual =
        isBase && next.state().previous().containsKey(ScenarioResult.BASE) ? choices.size() - 1 : 0;
    Controls.setChoices(
        other, choices, choices.contains(preferred) ? choices.indexOf(preferred) : usual);
    compare();
  }

  SheetTable table() {
    return table;
  }

  void select(Set<Scene.Part> selected) {
    selection = selected;
    table.select(selected);
  }

  void clear() {
    shown = null;
    worker.cancel();
    table.show(Sheet.NONE, Set.of());
  }

  private void compare() {
    Shown current = shown;
    if (current != null) {
      String choice = other.getText();
      Differences.Quantity what = Differences.Quantity.values()[quantity.getSelectionIndex()];
      worker.replace(
          poll -> sheet(current, choice, what, poll), sheet -> table.show(sheet, selection));
    }
  }

  private static Sheet sheet(Shown shown, String choice, Differences.Quantity what, Runnable poll) {
    ScenarioResult active = shown.scenario();
    boolean past = choice.equals(PREVIOUS);
    Snapshot first =
        past
            ? shown.state().previous().get(active.name())
            : Snapshot.of(shown.state().scenario(choice).orElseThrow());
    if (first == null) {
      return Sheet.hint(
          "Change the model and save it, and what that did to the answer will be listed here."
              + (shown.state().scenarios().size() > 1
                  ? ""
                  : " A scenario, such as “scenario dry { rain = 20 }”, keeps a variant to compare."));
    }
    Snapshot second = Snapshot.of(active);
    for (Snapshot side : List.of(second, first)) {
      Outcome outcome = side.outcome();
      if (outcome.status() != Status.OPTIMAL) {
        String subject =
            past && side == first
                ? "The previous build was "
                : "Scenario " + outcome.scenario() + " is ";
        return Sheet.hint(subject + outcome.status().label() + ", so there is nothing to compare.");
      }
    }
    return Differences.sheet(
        what,
        new Differences.Side(past ? "Before" : choice, first),
        new Differences.Side(past ? "Now" : active.name(), second),
        poll);
  }
}
