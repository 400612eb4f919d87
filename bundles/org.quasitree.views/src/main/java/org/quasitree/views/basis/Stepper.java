package org.quasitree.views.basis;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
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
    parent.addListener(
        SWT.Resize,
        event -> {
          ((GridData) sentence.getLayoutData()).heightHint = SWT.DEFAULT;
          sentence.requestLayout();
        });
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

    // After the first step the sentence never shrinks, so that the drawing stands still.
    GridData data = (GridData) sentence.getLayoutData();
    Point size = sentence.getSize();
    Controls.setParagraph(sentence, words);
    boolean shorter = at > 0 && sentence.computeSize(size.x, SWT.DEFAULT).y <= size.y;
    data.heightHint = shorter && size.x > 0 ? size.y : SWT.DEFAULT;
    sentence.requestLayout();
  }
}
