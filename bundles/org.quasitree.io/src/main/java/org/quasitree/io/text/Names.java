package org.quasitree.io.text;

import java.text.Normalizer;

/** What every format agrees on about names and the space round them. */
public final class Names {
  private static final int LONGEST_SHOWN = 60;
  private static final char END_OF_ASCII = 0x80;
  private static final char FIRST_COMBINING_MARK = 0x300;

  private Names() {}

  /** Returns a name in the form in which names are compared. */
  public static String nfc(String name) {
    return isBelow(name, FIRST_COMBINING_MARK)
        ? name
        : Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Returns whether a character shows nothing: spaces of every width, and control characters. */
  public static boolean isSpace(char c) {
    return c <= ' '
        || c >= 0x85 && (Character.isSpaceChar(c) || c == 0x85 || c == '\u200B' || c == '\uFEFF');
  }

  /** Returns a text without the space at its ends. */
  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Returns a name's letters and digits alone, in lower case and without accents. */
  public static String fold(String name) {
    String plain =
        isBelow(name, END_OF_ASCII) ? name : Normalizer.normalize(name, Normalizer.Form.NFKD);
    StringBuilder folded = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (Character.isLetterOrDigit(c) || Character.isSurrogate(c)) {
        folded.append(Character.toLowerCase(c));
      }
    }
    return folded.toString();
  }

  /** Returns a user's text for a message: in double quotes, and cut short if it is long. */
  public static String quote(String text) {
    return '"' + shorten(text, LONGEST_SHOWN) + '"';
  }

  /** Returns the text, or its first characters and an ellipsis if it has more than these. */
  public static String shorten(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length)
        + "...";
  }

  private static boolean isBelow(String text, char limit) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= limit) {
        return false;
      }
    }
    return true;
  }
}
