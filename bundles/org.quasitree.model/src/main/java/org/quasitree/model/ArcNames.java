package org.quasitree.model;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The arcs' names. Only a name that was given is stored: {@code tail->head#2} is put together when
 * asked for, and unnamed parallel arcs are numbered the first time that any name is needed.
 */
final class ArcNames {
  /** The suffix of an arc that has a given name, or none at all. */
  static final int NONE = -1;

  private final Nodes nodes;
  private final Arcs arcs;
  private final NameIndex index = new NameIndex();
  private final IntFunction<String> names = this::compose;
  private @Nullable String[] given = new @Nullable String[0];
  private int[] suffix = new int[0];

  /** For an unnamed arc, its place among its parallels, from 1. */
  private int[] ordinal = new int[0];

  private volatile boolean complete;

  ArcNames(Nodes nodes, Arcs arcs) {
    this.nodes = nodes;
    this.arcs = arcs;
  }

  /** Names the arc that is being added, whose ends are in the table, or refuses a second use. */
  void declare(int arc, @Nullable String name, int number) {
    if (name == null && number == NONE) {
      return;
    }
    int hash = name != null ? name.hashCode() : numberedHash(endsHash(arc), number);
    if (index.findHash(hash) >= 0) {
      refuseSecondUse(name != null ? name : ends(arc) + "#" + number);
    }
    store(arc, name, number);
    index.add(hash, arc);
  }

  private void refuseSecondUse(String full) {
    int first = index.find(full, names);
    if (first >= 0) {
      throw new InvalidModelException(
          "name", "arc " + full + " is declared twice" + arcs.origins.firstAt(first));
    }
  }

  private void store(int arc, @Nullable String name, int number) {
    if (name != null) {
      if (arc >= given.length) {
        given = Arrays.copyOf(given, arcs.tail.length);
      }
      given[arc] = name;
    } else {
      if (arc >= suffix.length) {
        int old = suffix.length;
        suffix = Arrays.copyOf(suffix, arcs.tail.length);
        Arrays.fill(suffix, old, suffix.length, NONE);
      }
      suffix[arc] = number;
    }
  }

  /** Returns the hash of {@code tail->head} from those of its parts, without that text. */
  private int endsHash(int arc) {
    return extend((31 * end(arcs.tail[arc]).hashCode() + '-') * 31 + '>', end(arcs.head[arc]));
  }

  private static int numberedHash(int endsHash, int number) {
    int hash = 31 * endsHash + '#';
    return number < 10 ? 31 * hash + '0' + number : extend(hash, Integer.toString(number));
  }

  /** By the definition of {@link String#hashCode}, h(a + b) is h(a)·31^length(b) + h(b). */
  private static int extend(int hash, String more) {
    int shifted = hash;
    int power = 31;
    for (int length = more.length(); length > 0; length >>= 1) {
      shifted *= (length & 1) == 0 ? 1 : power;
      power *= power;
    }
    return shifted + more.hashCode();
  }

  boolean isDeclared(int arc) {
    return given(arc) != null || suffix(arc) != NONE;
  }

  String get(int arc) {
    if (!complete && !isDeclared(arc)) {
      numberParallels();
    }
    return compose(arc);
  }

  int find(String normalizedName) {
    if (!complete) {
      numberParallels();
    }
    return index.find(normalizedName, names);
  }

  /** Whether each arc is named in the same way here and there, given that the ends are the same. */
  boolean declaresTheSame(ArcNames other) {
    for (int arc = 0; arc < arcs.count; arc++) {
      String name = given(arc);
      boolean same = name == null ? other.given(arc) == null : name.equals(other.given(arc));
      if (!same || suffix(arc) != other.suffix(arc)) {
        return false;
      }
    }
    return true;
  }

  /** Gives each unnamed arc the first of {@code a->b}, {@code a->b#2} and so on that is unused. */
  private synchronized void numberParallels() {
    if (complete) {
      return;
    }
    ordinal = new int[arcs.count];
    int[] highestAfter = new int[arcs.count];
    for (int arc = 0; arc < arcs.count; arc++) {
      if (!isDeclared(arc)) {
        number(arc, highestAfter);
      }
    }
    complete = true;
  }

  /** A name is put together only if another has its hash, and is not simply a parallel's. */
  private void number(int arc, int[] highestAfter) {
    int plain = endsHash(arc);
    int hash = plain;
    int place = 1;
    int first = index.findHash(plain);
    if (first >= 0 && !isPlainParallel(first, arc)) {
      first = index.find(ends(arc), names);
    }
    if (first >= 0) {
      place = Math.max(1, highestAfter[first]);
      do {
        hash = numberedHash(plain, ++place);
      } while (index.findHash(hash) >= 0 && index.find(ends(arc) + "#" + place, names) >= 0);
      highestAfter[first] = place;
    }
    ordinal[arc] = place;
    index.add(hash, arc);
  }

  private boolean isPlainParallel(int other, int arc) {
    return ordinal[other] == 1
        && arcs.tail[other] == arcs.tail[arc]
        && arcs.head[other] == arcs.head[arc];
  }

  private String compose(int arc) {
    String name = given(arc);
    if (name != null) {
      return name;
    }
    if (suffix(arc) != NONE) {
      return ends(arc) + "#" + suffix[arc];
    }
    return ordinal[arc] == 1 ? ends(arc) : ends(arc) + "#" + ordinal[arc];
  }

  @Nullable
  String given(int arc) {
    return arc < given.length ? given[arc] : null;
  }

  int suffix(int arc) {
    return arc < suffix.length ? suffix[arc] : NONE;
  }

  private String ends(int arc) {
    return end(arcs.tail[arc]) + "->" + end(arcs.head[arc]);
  }

  private String end(int node) {
    return node == Network.OUTSIDE ? "*" : nodes.name[node];
  }
}
