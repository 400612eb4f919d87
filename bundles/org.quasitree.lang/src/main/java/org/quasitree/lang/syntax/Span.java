package org.quasitree.lang.syntax;

/** A stretch of text. Lines and columns count from 1, and the end column is not part of it. */
public record Span(int line, int column, int endLine, int endColumn) {
  /** Returns the stretch from the start of this one to the end of a later one. */
  public Span to(Span last) {
    return new Span(line, column, last.endLine, last.endColumn);
  }

  /** Returns whether a caret at this place is inside the stretch, or at either end of it. */
  public boolean touches(int atLine, int atColumn) {
    return (atLine > line || atLine == line && atColumn >= column)
        && (atLine < endLine || atLine == endLine && atColumn <= endColumn);
  }
}
