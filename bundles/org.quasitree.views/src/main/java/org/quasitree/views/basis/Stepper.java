package org.quasitree.views.basis;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.quasitree.views.common.Controls;
import org.quasitree.views.common.Icons;

/** The controls that move through the steps, and the sentence about the current one. */
final class Stepper {
  private final IntConsumer goTo;
  private final List<IAction> backwards;
  private final List<IAction> forwards;
  private final Scale slider;

  private final Label sentence;
  private int position;
  private int count;

  Stepper(Composite tools, Composite parent, IntConsumer goTo) {
    this.goTo = goTo;
    backwards =
        List.of(
            Icons.action("First Step", "first", () -> goTo.accept(0)),
            Icons.action("Previous Step", "previous", () -> move(-1)));
    forwards =
        List.of(
            Icons.action("Next Step", "next", () -> move(1)),
            Icons.action("Last Step", "last", () -> goTo.accept(count - 1)));
    ToolBarManager buttons = new ToolBarManager(SWT.FLAT);
    Stream.concat(backwards.stream(), forwards.stream()).forEach(buttons::add);
    buttons.createControl(tools);
    tools.addListener(SWT.Dispose, event -> buttons.dispose());
    slider = new Scale(tools, SWT.HORIZONTAL);
    slider.setLayoutData(new RowData(190, SWT.DEFAULT));
    slider.addListener(SWT.Selection, event -> goTo.accept(slider.getSelection()));

    sentence = Controls.paragraph(parent);
    sentence
        .getParent()
        .addListener(
            SWT.Resize, event -> ((GridData) sentence.getLayoutData()).heightHint = SWT.DEFAULT);
  }

  void move(int steps) {
    goTo.accept(Math.max(0, Math.min(count - 1, position + steps)));
  }

  void show(int at, int of, String words) {
    position = at;
    count = of;
    backwards.forEach(action -> action.setEnabled(at > 0));
    forwards.forEach(action -> action.setEnabled(at < of - 1));
    slider.setMaximum(Math.max(1, of - 1));
    slider.setPageIncrement(Math.max(1, of / 10));
    slider.setSelection(at);

    Controls.setParagraph(sentence, words);
    // The sentence never shrinks again, so that the drawing stands still while stepping.
    int width = sentence.getSize().x;
    if (width > 0) {
      GridData down = (GridData) sentence.getLayoutData();
      down.heightHint = Math.max(sentence.getSize().y, sentence.computeSize(width, SWT.DEFAULT).y);
    }
  }
}
