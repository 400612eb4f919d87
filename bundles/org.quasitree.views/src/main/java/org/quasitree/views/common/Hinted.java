package org.quasitree.views.common;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A cell of a grid that shows either its content or, in its place, a hint at why there is none. */
public final class Hinted {
  private final StackLayout stack = new StackLayout();
  private final Composite root;
  private final Composite content;
  private final Label hint;

  public Hinted(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    root.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(root);
    content = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    Composite margins = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(28, 4).applyTo(margins);
    hint = new Label(margins, SWT.WRAP | SWT.CENTER);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, true).applyTo(hint);
    stack.topControl = margins;
  }

  /** The parent of the content, with a grid of one column. */
  public Composite content() {
    return content;
  }

  public void showContent() {
    bringUp(content);
  }

  public void showHint(String text) {
    Controls.setText(hint, text);
    bringUp(hint.getParent());
  }

  private void bringUp(Control control) {
    if (stack.topControl != control) {
      stack.topControl = control;
      root.layout();
    }
  }
}
