package org.quasitree.lang.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The order in which params are worked out. As written, each uses only earlier ones. A replacement
 * may use any, so it can close a circle, as {@code rate = 2 * rate} does. Such a use is cut: it
 * takes the value as written.
 */
final class Dependencies {
  private final List<int[]> uses;
  private final List<List<Integer>> users = new ArrayList<>();
  private final Set<Long> cut = new HashSet<>();

  /** Takes, for each param, the numbers of those that it uses. */
  Dependencies(List<int[]> uses, BitSet replaced) {
    this.uses = uses;
    for (int param = 0; param < uses.size(); param++) {
      users.add(new ArrayList<>());
    }
    for (int param = 0; param < uses.size(); param++) {
      for (int used : uses.get(param)) {
        users.get(used).add(param);
      }
    }
    for (int param = replaced.nextSetBit(0); param >= 0; param = replaced.nextSetBit(param + 1)) {
      cutCircles(param);
    }
  }

  boolean isCut(int user, int used) {
    return cut.contains(edge(user, used));
  }

  boolean hasCuts() {
    return !cut.isEmpty();
  }

  /** Returns every param, each after all that it uses. */
  List<Integer> order() {
    int[] waiting = new int[uses.size()];
    List<Integer> order = new ArrayList<>();
    for (int param = 0; param < waiting.length; param++) {
      for (int used : uses.get(param)) {
        waiting[param] += isCut(param, used) ? 0 : 1;
      }
      if (waiting[param] == 0) {
        order.add(param);
      }
    }
    for (int done = 0; done < order.size(); done++) {
      int used = order.get(done);
      for (int user : users.get(used)) {
        if (!isCut(user, used) && --waiting[user] == 0) {
          order.add(user);
        }
      }
    }
    return order;
  }

  private void cutCircles(int replaced) {
    if (uses.get(replaced).length == 0) {
      return;
    }
    BitSet follows = new BitSet();
    follows.set(replaced);
    Deque<Integer> pending = new ArrayDeque<>(List.of(replaced));
    while (!pending.isEmpty()) {
      for (int user : users.get(pending.pop())) {
        if (!follows.get(user)) {
          follows.set(user);
          pending.push(user);
        }
      }
    }
    for (int used : uses.get(replaced)) {
      if (follows.get(used)) {
        cut.add(edge(replaced, used));
      }
    }
  }

  private static long edge(int user, int used) {
    return (long) user << Integer.SIZE | used;
  }
}
