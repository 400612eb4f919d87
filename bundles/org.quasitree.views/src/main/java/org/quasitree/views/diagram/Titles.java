package org.quasitree.views.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Fits names into drawings. A tooltip always has the whole name. */
public final class Titles {
  private static final int LONGEST_UNBROKEN = 15;
  private static final int LONGEST_LINE = 26;
  private static final String BREAK_AFTER = " ._-,/:";

  private Titles() {}

  /** A name on one line. Long names tend to differ at their ends, so it is the middle that goes. */
  public static String shortened(String name) {
    int[] letters = name.replaceAll("\\R|\\t", " ").codePoints().toArray();
    int kept = LONGEST_LINE / 2;
    return letters.length <= LONGEST_LINE
        ? new String(letters, 0, letters.length)
        : new String(letters, 0, kept - 1) + "…" + new String(letters, letters.length - kept, kept);
  }

  /** A name on one line, or on two if it is long and has a natural break in its middle half. */
  static List<String> lines(String name) {
    int length = name.length();
    Optional<Integer> split =
        IntStream.range(length / 4, length > LONGEST_UNBROKEN ? 3 * length / 4 : 0)
            .filter(at -> isBreak(name, at))
            .boxed()
            .min(Comparator.comparingInt(at -> Math.abs(2 * at - length)));
    return split
        .map(
            at ->
                List.of(
                    shortened(name.substring(0, at).strip()),
                    shortened(name.substring(at).strip())))
        .orElse(List.of(shortened(name)));
  }

  /** A mark between digits belongs to a date or a number. */
  private static boolean isBreak(String name, int at) {
    boolean inNumber = Character.isDigit(name.charAt(at - 2)) && Character.isDigit(name.charAt(at));
    char mark = name.charAt(at - 1);
    return name.charAt(at) == '['
        || BREAK_AFTER.indexOf(mark) >= 0 && !(inNumber && (mark == '-' || mark == ','));
  }
}
