package org.quasitree.model;

import java.util.function.IntFunction;

/**
 * Finds an item's number from its name. It holds numbers and hashes only, and asks for a name when
 * it must compare one, so that millions of names cost no objects.
 */
final class NameIndex {
  /** Each slot is a hash in the high half and the item's number plus one in the low half. */
  private long[] slots = new long[16];

  private int size;

  /** Returns the item with this name, or -1. */
  int find(String name, IntFunction<String> names) {
    int hash = name.hashCode();
    for (int i = home(hash); slots[i] != 0; i = (i + 1) & (slots.length - 1)) {
      int item = (int) slots[i] - 1;
      if ((int) (slots[i] >> 32) == hash && names.apply(item).equals(name)) {
        return item;
      }
    }
    return -1;
  }

  /** Returns some item whose name has this hash, or -1. */
  int findHash(int hash) {
    for (int i = home(hash); slots[i] != 0; i = (i + 1) & (slots.length - 1)) {
      if ((int) (slots[i] >> 32) == hash) {
        return (int) slots[i] - 1;
      }
    }
    return -1;
  }

  /** Adds an item, by the hash of a name that is not yet in the index. */
  void add(int hash, int item) {
    if (3L * ++size > 2L * slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long slot : old) {
        if (slot != 0) {
          place(slot);
        }
      }
    }
    place((long) hash << 32 | item + 1);
  }

  private void place(long slot) {
    int i = home((int) (slot >> 32));
    while (slots[i] != 0) {
      i = (i + 1) & (slots.length - 1);
    }
    slots[i] = slot;
  }

  private int home(int hash) {
    return hash * 0x9E3779B9 >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }
}
