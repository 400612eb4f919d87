package org.quasitree.views.solution;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.quasitree.model.Origin;
import org.quasitree.run.explain.ConflictExplanation;
import org.quasitree.ui.repair.Repairs;
import org.quasitree.views.common.Controls;
import org.quasitree.views.common.ModelView;
import org.quasitree.views.common.Shown;
import org.quasitree.views.common.Wording;
import org.quasitree.views.scene.Scene;
import org.quasitree.workspace.Repair;

/** A button that relaxes the selected limit of a conflict by the amount needed. */
final class RepairBar {
  private final ModelView view;
  private final Composite row;
  private final Button button;
  private final Label advice;
  private Runnable apply = () -> {};

  RepairBar(ModelView view, Composite parent) {
    this.view = view;
    row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 0).margins(8, 4).applyTo(row);
    button = new Button(row, SWT.PUSH);
    button.setImage(org.quasitree.ui.Icons.RELAX.image());
    button.setText("Relax This Limit");
    button.addListener(SWT.Selection, event -> apply.run());
    advice = new Label(row, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(advice);
    hide();
  }

  void hide() {
    apply = () -> {};
    Controls.setShown(row, false);
  }

  void show(Shown shown, ConflictExplanation conflict, Set<Scene.Part> selection) {
    Controls.setShown(row, true);
    List<ConflictExplanation.Item> chosen =
        conflict.items().stream()
            .filter(item -> selection.contains(Wording.part(item.limit())))
            .toList();
    button.setEnabled(false);
    if (chosen.size() != 1) {
      Controls.setText(advice, "Select the limit that you would give up.");
      return;
    }
    Origin origin = chosen.get(0).limit().origin();
    Optional<Repair> repair = Repair.of(chosen.get(0));
    if (repair.isEmpty()) {
      Controls.setText(advice, "Easing this limit alone would not be enough.");
    } else if (!Repairs.isPossible(shown.model(), origin)) {
      Controls.setText(advice, repair.get().label() + " by hand: its file cannot be edited here.");
    } else {
      Controls.setText(advice, repair.get().label() + ".");
      button.setEnabled(true);
      apply =
          () ->
              Repairs.apply(
                  view.getSite().getPage(),
                  shown.model(),
                  shown.scenario().name(),
                  origin,
                  repair.get());
    }
  }
}
