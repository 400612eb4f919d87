package org.quasitree.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;

/** The node table: filled by a builder, then shared by the networks made from it. */
final class Nodes {
  final Origins origins = new Origins();
  final BitSet stated = new BitSet();
  String[] name = new String[0];
  double[] low = new double[0];
  double[] high = new double[0];
  int count;

  private final NameIndex index = new NameIndex();
  private final IntFunction<String> names = node -> name[node];

  int find(String normalizedName) {
    return index.find(normalizedName, names);
  }

  int add(String normalizedName) {
    if (count == name.length) {
      resize(count + count / 2 + 16);
    }
    name[count] = normalizedName;
    index.add(normalizedName.hashCode(), count);
    return count++;
  }

  void resize(int capacity) {
    name = Arrays.copyOf(name, capacity);
    low = Arrays.copyOf(low, capacity);
    high = Arrays.copyOf(high, capacity);
    origins.resize(capacity);
  }
}
