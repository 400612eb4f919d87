package org.quasitree.importers.mps;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.quasitree.io.text.Names;

/** Makes names that every reader of free MPS accepts, and keeps them apart. */
final class MpsNames {
  /** CLP reads names of up to 159 bytes; the rest is room for a number that tells two apart. */
  private static final int MOST_BYTES = 140;

  private final Predicate<String> inModel;
  private final Set<String> made = new HashSet<>();
  private final Map<String, Integer> copies = new HashMap<>();
  private int changed;
  private String example = "";

  MpsNames(Predicate<String> inModel) {
    this.inModel = inModel;
  }

  /** Returns a name of the model as it is if it can stand, and otherwise a new one like it. */
  String of(String name) {
    if (!name.isEmpty() && allowed(name).equals(name)) {
      return name;
    }
    String fresh = fresh(name);
    if (changed++ == 0) {
      example = Names.quote(name) + " as " + Names.shorten(fresh, 60);
    }
    return fresh;
  }

  /** Returns a name like this one that nothing else has. */
  String fresh(String name) {
    String base = name.isEmpty() ? "_" : Names.nfc(allowed(name));
    String fresh = base;
    while (inModel.test(fresh) || !made.add(fresh)) {
      int copy = copies.getOrDefault(base, 1) + 1;
      copies.put(base, copy);
      fresh = base + "_" + copy;
    }
    return fresh;
  }

  /** Adds a note on the names that were changed, if any were. */
  void report(String kind, List<String> notes) {
    if (changed > 0) {
      notes.add(
          "MPS cannot hold %s %s %s, so it has %s%s"
              .formatted(
                  changed,
                  kind,
                  changed == 1 ? "name" : "names",
                  example,
                  changed == 1 ? "" : ", and so on"));
    }
  }

  private static String allowed(String name) {
    StringBuilder allowed = new StringBuilder(name.length());
    int bytes = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      bytes += c < 0x80 ? 1 : 3;
      if (bytes > MOST_BYTES && !Character.isLowSurrogate(c)) {
        break;
      }
      // At the start these mean a comment or a marker, and CLP joins a lone sign to what follows.
      boolean special = i == 0 && ("$'".indexOf(c) >= 0 || name.equals("-") || name.equals("+"));
      allowed.append(special || Names.isSpace(c) || Character.isISOControl(c) ? '_' : c);
    }
    return allowed.toString();
  }
}
