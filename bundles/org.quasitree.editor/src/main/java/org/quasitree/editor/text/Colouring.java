package org.quasitree.editor.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.quasitree.editor.LineReading;
import org.quasitree.lang.Draft;
import org.quasitree.lang.syntax.Span;
import org.quasitree.lang.syntax.Token;

/** Colours a model line by line, in the colours of the theme. */
@NonNullByDefault({})
public final class Colouring extends PresentationReconciler {
  private static final String COLOURS = "org.quasitree.editor.colour.";

  private final IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
  private final IPropertyChangeListener onTheme = this::themeChanged;
  private ITextViewer viewer;

  /** Makes the colouring of one viewer. */
  public Colouring() {
    Painter painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer textViewer) {
    super.install(textViewer);
    viewer = textViewer;
    themes.addPropertyChangeListener(onTheme);
  }

  @Override
  public void uninstall() {
    themes.removePropertyChangeListener(onTheme);
    super.uninstall();
  }

  private void themeChanged(PropertyChangeEvent event) {
    if (event.getProperty().startsWith(COLOURS)
        || event.getProperty().equals(IThemeManager.CHANGE_CURRENT_THEME)) {
      viewer.invalidateTextPresentation();
    }
  }

  /** Returns the name of a part's colour, or nothing for the plain text of names and signs. */
  private static String colourOf(LineReading.Part part) {
    if (part.keyword()) {
      return part.slot() == LineReading.Slot.STATEMENT ? "statement" : "keyword";
    }
    if (part.slot() == LineReading.Slot.END || part.slot() == LineReading.Slot.NEW_NODE) {
      return part.token().kind() == Token.Kind.STRING ? "string" : "";
    }
    return switch (part.token().kind()) {
      case STRING -> "string";
      case NUMBER -> "number";
      case WORD -> wordColour(part);
      default -> "";
    };
  }

  private static String wordColour(LineReading.Part part) {
    return switch (part.slot()) {
      case VALUE, STATEMENT, NEW_WORD -> part.token().is("inf") ? "number" : "param";
      default -> "";
    };
  }

  /** Takes from its parent only that an edit damages the lines which it touches. */
  private final class Painter extends DefaultDamagerRepairer {
    Painter() {
      super(new RuleBasedScanner());
    }

    /** The end of what has been given a style in the presentation being made. */
    private int painted;

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      int end = damage.getOffset() + damage.getLength();
      painted = damage.getOffset();
      try {
        int last = fDocument.getLength() > Draft.LARGEST_FILE ? -1 : fDocument.getLineOfOffset(end);
        for (int line = fDocument.getLineOfOffset(painted); line <= last; line++) {
          IRegion region = fDocument.getLineInformation(line);
          String text = fDocument.get(region.getOffset(), region.getLength());
          paint(presentation, end, region.getOffset(), text);
        }
      } catch (BadLocationException e) {
        throw new IllegalStateException("the damage lies outside the text", e);
      }
      plain(presentation, end);
    }

    private void paint(TextPresentation presentation, int limit, int offset, String line) {
      LineReading reading = new LineReading(line);
      for (LineReading.Part part : reading.parts()) {
        Span span = part.token().span();
        int end = Math.min(limit, offset + span.endColumn() - 1);
        add(presentation, offset + span.column() - 1, end, colourOf(part));
      }
      int end = Math.min(limit, offset + line.length());
      add(presentation, offset + reading.commentStart(), end, "comment");
    }

    private void add(TextPresentation presentation, int from, int end, String name) {
      int start = Math.max(from, painted);
      if (start < end && !name.isEmpty()) {
        if (presentation.isEmpty()) {
          plain(presentation, start);
        }
        Color colour = themes.getCurrentTheme().getColorRegistry().get(COLOURS + name);
        int style = name.equals("statement") ? SWT.BOLD : SWT.NORMAL;
        presentation.addStyleRange(new StyleRange(start, end - start, colour, null, style));
        painted = end;
      }
    }

    /** Old styles are cleared only from the first new one to the last, so both ends need one. */
    private void plain(TextPresentation presentation, int end) {
      if (painted < end) {
        presentation.addStyleRange(new StyleRange(painted, end - painted, null, null));
      }
    }
  }
}
