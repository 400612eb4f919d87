package org.quasitree.io.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that someone probably meant. */
public final class NearestName {
  private static final int MOST_EDITS = 3;
  private static final int LONGEST_COMPARED = 200;

  private NearestName() {}

  /**
   * Returns the candidate nearest to a name, if any is near enough to suggest. Case counts for less
   * than any other difference, and the first of equally near candidates wins.
   */
  public static Optional<String> among(String name, Iterable<String> candidates) {
    String lower = name.toLowerCase(Locale.ROOT);
    int allowed = Math.min(MOST_EDITS, Math.max(1, (name.length() + 1) / 3));
    Optional<String> best = Optional.empty();
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) <= allowed && !candidate.equals(name)) {
        int edits = distance(lower, candidate.toLowerCase(Locale.ROOT), allowed);
        if (edits <= allowed) {
          best = Optional.of(candidate);
          allowed = edits - 1;
        }
      }
    }
    return best;
  }

  /**
   * Returns how many characters must be added, dropped, changed or swapped with a neighbour to turn
   * one text into the other, or some number above the limit if that takes more.
   */
  public static int distance(String a, String b, int limit) {
    if (a.length() > LONGEST_COMPARED || Math.abs(a.length() - b.length()) > limit) {
      return a.equals(b) ? 0 : limit + 1;
    }
    int[] older = new int[b.length() + 1];
    int[] old = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int[] spare = older;
      older = old;
      old = row;
      row = spare;
      row[0] = i;
      int least = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = old[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(change, Math.min(old[j], row[j - 1]) + 1);
        if (i > 1 && j > 1 && isSwap(a, i - 2, b, j - 2)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
        least = Math.min(least, row[j]);
      }
      if (least > limit) {
        return least;
      }
    }
    return row[b.length()];
  }

  private static boolean isSwap(String a, int i, String b, int j) {
    return a.charAt(i) == b.charAt(j + 1) && a.charAt(i + 1) == b.charAt(j);
  }
}
