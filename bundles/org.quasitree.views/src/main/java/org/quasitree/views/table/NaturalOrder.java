package org.quasitree.views.table;

/** Orders names as a person would: Lake[2] before Lake[10], and capitals with small letters. */
final class NaturalOrder {
  private NaturalOrder() {}

  static int compare(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int digitsA = digitsAt(a, i);
      int digitsB = digitsA == 0 ? 0 : digitsAt(b, j);
      if (digitsB > 0 && digitsA != digitsB) {
        return digitsA - digitsB;
      }
      for (int left = Math.max(1, digitsB); left > 0; left--) {
        int order = Character.toLowerCase(a.charAt(i++)) - Character.toLowerCase(b.charAt(j++));
        if (order != 0) {
          return order;
        }
      }
    }
    return a.length() - b.length();
  }

  private static int digitsAt(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end - start;
  }
}
