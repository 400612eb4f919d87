package org.quasitree.run.explain;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;

/** Picks the few highest of millions of scores in one pass. */
public final class Leaders {
  private record Entry(int index, double score) {}

  private Leaders() {}

  /**
   * Returns the indexes below {@code size} with the highest positive scores, highest first, and
   * equals in their own order.
   */
  public static int[] of(int size, int most, IntToDoubleFunction scores) {
    Comparator<Entry> worstFirst =
        (a, b) -> a.score == b.score ? b.index - a.index : Double.compare(a.score, b.score);
    PriorityQueue<Entry> kept = new PriorityQueue<>(worstFirst);
    double toBeat = 0;
    for (int index = 0; index < size && most > 0; index++) {
      double score = scores.applyAsDouble(index);
      if (score > toBeat) {
        if (kept.size() == most) {
          kept.remove();
        }
        kept.add(new Entry(index, score));
        toBeat = kept.size() == most ? kept.element().score : 0;
      }
    }
    int[] leaders = new int[kept.size()];
    for (int place = leaders.length - 1; place >= 0; place--) {
      leaders[place] = kept.remove().index;
    }
    return leaders;
  }
}
