package org.quasitree.editor.text;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.swt.graphics.Point;

/** Comments the selected lines out or, if all of them are comments, in again. */
public final class ToggleComment {
  private ToggleComment() {}

  /** Changes the lines as one step that can be undone. */
  public static void run(ITextViewer viewer) {
    IDocument document = viewer.getDocument();
    Point selection = viewer.getSelectedRange();
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    target.beginCompoundChange();
    target.setRedraw(false);
    try {
      int first = document.getLineOfOffset(selection.x);
      int last = document.getLineOfOffset(selection.x + Math.max(0, selection.y - 1));
      List<String> lines = new ArrayList<>();
      for (int line = first; line <= last; line++) {
        IRegion region = document.getLineInformation(line);
        lines.add(document.get(region.getOffset(), region.getLength()));
      }
      toggle(document, first, lines);
    } catch (BadLocationException e) {
      throw new IllegalStateException("the selection lies outside the text", e);
    } finally {
      target.setRedraw(true);
      target.endCompoundChange();
    }
  }

  private static void toggle(IDocument document, int first, List<String> lines)
      throws BadLocationException {
    List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
    boolean commented = filled.stream().allMatch(line -> line.stripLeading().startsWith("#"));
    int margin = filled.stream().mapToInt(ToggleComment::indent).min().orElse(0);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.isBlank()) {
        continue;
      }
      int start = document.getLineOffset(first + i);
      if (commented) {
        document.replace(start + indent(line), line.startsWith("# ", indent(line)) ? 2 : 1, "");
      } else {
        document.replace(start + margin, 0, "# ");
      }
    }
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }
}
