package org.quasitree.cli.report;

import java.util.ArrayList;
import java.util.List;

/** Fits text to a terminal. */
public final class Text {
  static final int WIDTH = 80;

  private Text() {}

  /** Spells out control characters, so that a name from a file cannot steer the terminal. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        shown.append("\\x").append(Integer.toHexString(0x100 | c), 1, 3);
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  /** Breaks a paragraph into lines, between clauses where it can, and else between words. */
  static List<String> wrap(String paragraph) {
    List<String> lines = new ArrayList<>();
    String rest = printable(paragraph);
    while (rest.length() > WIDTH) {
      int cut = rest.lastIndexOf(' ', WIDTH);
      for (int at = cut; at > WIDTH / 4; at--) {
        if (rest.charAt(at) == ' ' && ",:;.".indexOf(rest.charAt(at - 1)) >= 0) {
          cut = at;
          break;
        }
      }
      cut = cut > 0 ? cut : rest.indexOf(' ', WIDTH);
      if (cut < 0) {
        break;
      }
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut + 1);
    }
    lines.add(rest);
    return lines;
  }

  /** Returns how many rows of a terminal the lines fill. */
  static int height(List<String> lines) {
    int rows = 0;
    for (String line : lines) {
      rows += 1 + Math.max(0, line.length() - 1) / WIDTH;
    }
    return rows;
  }
}
