package org.quasitree.io;

/**
 * A line of text with at least one word. White space parts the words, which count from 0.
 *
 * @noimplement Methods may be added.
 */
public interface Line {
  /** Returns the whole line, without its line end. */
  String text();

  /** Returns how many words there are. */
  int wordCount();

  /**
   * Returns a word.
   *
   * @throws ImportException if the line has too few words
   */
  String word(int index) throws ImportException;

  /**
   * Returns a word as a number such as {@code 12}, {@code -.5}, {@code 2.5E-3} or {@code inf}.
   *
   * @throws ImportException if the word is missing or is no number
   */
  double number(int index) throws ImportException;

  /** Returns where the line is. */
  Location location();

  /** Returns where a word is, or the end of the line if it has too few. */
  Location location(int index);

  /** Makes this line the last one that is read. */
  void stop();
}
