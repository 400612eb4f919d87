package org.quasitree.views.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * Puts two controls at the two ends of a row, or the second under the first where they do not fit.
 */
@NonNullByDefault({})
final class HeaderLayout extends Layout {
  private static final int SIDE = 8;
  private static final int GAP = 3;

  @Override
  protected Point computeSize(Composite parent, int widthHint, int heightHint, boolean flush) {
    int width = widthHint == SWT.DEFAULT ? 600 : widthHint;
    Rectangle[] places = places(parent.getChildren(), width);
    Rectangle both = places[0].union(places[1]);
    return new Point(width, both.y + both.height + GAP);
  }

  @Override
  protected void layout(Composite parent, boolean flush) {
    Control[] children = parent.getChildren();
    Rectangle[] places = places(children, parent.getClientArea().width);
    children[0].setBounds(places[0]);
    children[1].setBounds(places[1]);
  }

  private static Rectangle[] places(Control[] children, int width) {
    int room = Math.max(0, width - 2 * SIDE);
    Point first = sizeWithin(children[0], room);
    Point second = sizeWithin(children[1], room);
    if (first.x + SIDE + second.x > room) {
      return new Rectangle[] {
        new Rectangle(SIDE, GAP, first.x, first.y),
        new Rectangle(SIDE, first.y + 2 * GAP, second.x, second.y)
      };
    }
    int height = Math.max(first.y, second.y);
    return new Rectangle[] {
      new Rectangle(SIDE, GAP + (height - first.y) / 2, first.x, first.y),
      new Rectangle(SIDE + room - second.x, GAP + (height - second.y) / 2, second.x, second.y)
    };
  }

  private static Point sizeWithin(Control control, int room) {
    Point wanted = control.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    return wanted.x <= room ? wanted : control.computeSize(room, SWT.DEFAULT);
  }
}
