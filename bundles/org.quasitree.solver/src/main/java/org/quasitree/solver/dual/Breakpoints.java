package org.quasitree.solver.dual;

import java.util.Arrays;
import org.quasitree.solver.simplex.Heap;

/**
 * The candidates of a pivot row, to be taken in order of the dual step at which each would enter.
 *
 * <p>Most rows end after one or two of many, so candidates are first only appended to a pile. The
 * nearest few, those up to a horizon, are moved to a heap; each time that runs dry the horizon is
 * set to let in several times as many.
 */
final class Breakpoints {
  private static final int SAMPLE = 32;
  private static final int GROWTH = 4;

  /** The pile, to which the pivot row appends after {@link #reserve}. */
  double[] pileStep = new double[256];

  int[] pileItem = new int[256];
  int pileSize;

  /** The step of the candidate last taken. */
  double step;

  private final Heap heap = new Heap();
  private double horizon;
  private int wanted;
  private final double[] sample = new double[SAMPLE];

  void clear() {
    pileSize = 0;
    heap.clear();
    horizon = Double.NEGATIVE_INFINITY;
    wanted = 1;
  }

  void reserve(int more) {
    if (pileSize + more >= pileStep.length) {
      pileStep = Arrays.copyOf(pileStep, 2 * (pileSize + more));
      pileItem = Arrays.copyOf(pileItem, pileStep.length);
    }
  }

  void add(int item, double at) {
    reserve(1);
    pileStep[pileSize] = at;
    pileItem[pileSize++] = item;
    admit(pileSize - 1);
  }

  /** Moves to the heap whatever lies within the horizon, from this place in the pile on. */
  void admit(int from) {
    if (horizon == Double.NEGATIVE_INFINITY) {
      return;
    }
    for (int i = pileSize - 1; i >= from; i--) {
      if (!(pileStep[i] > horizon)) {
        heap.add(pileItem[i], pileStep[i]);
        removeFromPile(i);
      }
    }
  }

  /** Removes and returns the candidate with the least step, or −1 if none is left. */
  int take() {
    if (heap.isEmpty()) {
      if (pileSize == 0) {
        return -1;
      }
      if (wanted == 1) {
        wanted = GROWTH;
        return takeLeastOfPile();
      }
      widenHorizon();
    }
    step = heap.leastKey();
    return heap.take();
  }

  private int takeLeastOfPile() {
    int least = 0;
    double shortest = pileStep[0];
    for (int i = 1; i < pileSize; i++) {
      if (pileStep[i] < shortest) {
        shortest = pileStep[i];
        least = i;
      }
    }
    int item = pileItem[least];
    step = shortest;
    removeFromPile(least);
    return item;
  }

  /** Takes the horizon from an evenly spaced sample, so that it lets in at least one. */
  private void widenHorizon() {
    int stride = Math.max(1, Math.max(pileSize / (8 * SAMPLE), wanted / 2));
    int rank = Math.min(SAMPLE, Math.max(1, wanted / stride));
    int kept = 0;
    for (int i = 0; i < pileSize; i += stride) {
      double at = pileStep[i];
      if (kept < rank || at < sample[kept - 1]) {
        int place = kept < rank ? kept++ : kept - 1;
        for (; place > 0 && sample[place - 1] > at; place--) {
          sample[place] = sample[place - 1];
        }
        sample[place] = at;
      }
    }
    horizon = Math.max(sample[kept - 1], -Double.MAX_VALUE);
    wanted = Math.min(GROWTH * wanted, Math.max(GROWTH * GROWTH, pileSize / 8));
    admit(0);
  }

  private void removeFromPile(int place) {
    pileSize--;
    pileStep[place] = pileStep[pileSize];
    pileItem[place] = pileItem[pileSize];
  }
}
