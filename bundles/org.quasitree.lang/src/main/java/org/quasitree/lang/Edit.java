package org.quasitree.lang;

/** Replaces a stretch of a text, given in characters from its start. */
public record Edit(int offset, int length, String replacement) {
  /** Returns the text after the edit. */
  public String applyTo(String text) {
    return text.substring(0, offset) + replacement + text.substring(offset + length);
  }
}
