package org.quasitree.io;

/** The character between the whole part of a number and its fraction. */
public enum DecimalMark {
  /** As in 1,234.5. */
  POINT,
  /** As in 1.234,5. */
  COMMA
}
