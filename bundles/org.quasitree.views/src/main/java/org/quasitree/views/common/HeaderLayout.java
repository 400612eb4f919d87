package org.quasitree.views.common;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Puts controls in a row that wraps, with the last one at the far end. */
@NonNullByDefault({})
final class HeaderLayout extends Layout {
  private static final int SIDE = 8;
  private static final int GAP = 3;

  @Override
  protected Point computeSize(Composite parent, int widthHint, int heightHint, boolean flush) {
    int width = widthHint == SWT.DEFAULT ? 600 : widthHint;
    return new Point(
        width,
        GAP
            + places(parent, width).stream()
                .mapToInt(place -> place.y + place.height)
                .max()
                .orElse(0));
  }

  @Override
  protected void layout(Composite parent, boolean flush) {
    List<Rectangle> places = places(parent, parent.getClientArea().width);
    Control[] children = parent.getChildren();
    for (int i = 0; i < children.length; i++) {
      children[i].setBounds(places.get(i));
    }
  }

  private static List<Rectangle> places(Composite parent, int width) {
    int room = Math.max(0, width - 2 * SIDE);
    List<Rectangle> places = new ArrayList<>();
    int rowStart = 0;
    int x = 0;
    int y = GAP;
    for (Control child : parent.getChildren()) {
      Point size = child.computeSize(SWT.DEFAULT, SWT.DEFAULT);
      size = size.x <= room ? size : child.computeSize(room, SWT.DEFAULT);
      if (x > 0 && x + size.x > room) {
        y += centre(places.subList(rowStart, places.size())) + GAP;
        rowStart = places.size();
        x = 0;
      }
      places.add(new Rectangle(SIDE + x, y, size.x, size.y));
      x += size.x + SIDE;
    }
    centre(places.subList(rowStart, places.size()));
    Rectangle last = places.get(places.size() - 1);
    last.x = SIDE + room - last.width;
    return places;
  }

  /** Lines up the middles of a row, and returns its height. */
  private static int centre(List<Rectangle> row) {
    int height = row.stream().mapToInt(place -> place.height).max().orElse(0);
    row.forEach(place -> place.y += (height - place.height) / 2);
    return height;
  }
}
