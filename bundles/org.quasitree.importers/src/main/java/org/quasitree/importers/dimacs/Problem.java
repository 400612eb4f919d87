package org.quasitree.importers.dimacs;

import java.util.Locale;
import org.quasitree.io.ImportException;
import org.quasitree.io.Line;
import org.quasitree.io.Location;
import org.quasitree.io.text.Names;
import org.quasitree.model.Network;

/**
 * What the {@code p} line says.
 *
 * @param kind the kind of problem
 * @param nodes how many nodes there are
 * @param arcs how many arc lines follow
 * @param location where the line is
 */
record Problem(Kind kind, int nodes, int arcs, Location location) {
  /** The kinds of problem, each with the words of its node lines and of its arc lines. */
  enum Kind {
    MIN("n NODE SUPPLY", "a FROM TO MIN MAX COST"),
    GMIN("n NODE SUPPLY", "a FROM TO MIN MAX COST GAIN"),
    ASN("n NODE", "a FROM TO COST"),
    MAX("n NODE s|t", "a FROM TO CAPACITY");

    final Form node;
    final Form arc;

    Kind(String node, String arc) {
      this.node = Form.of(node);
      this.arc = Form.of(arc);
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The shape of a line. */
  record Form(String text, int words) {
    static Form of(String text) {
      return new Form(text, text.split(" ").length);
    }

    void check(Line line) throws ImportException {
      if (line.wordCount() != words) {
        throw new ImportException(
            line.location(Math.min(line.wordCount(), words)),
            (line.wordCount() < words ? "too few" : "too many") + " values; expected " + text);
      }
    }
  }

  static Problem read(Line line) throws ImportException {
    Form.of("p KIND NODES ARCS").check(line);
    for (Kind kind : Kind.values()) {
      if (kind.word().equalsIgnoreCase(line.word(1))) {
        return new Problem(kind, count(line, 2, "nodes"), count(line, 3, "arcs"), line.location());
      }
    }
    throw new ImportException(
        line.location(1),
        "unknown problem " + Names.quote(line.word(1)) + "; expected min, gmin, asn or max");
  }

  private static int count(Line line, int word, String what) throws ImportException {
    double count = line.number(word);
    if (count < 0 || count != Math.rint(count)) {
      throw new ImportException(
          line.location(word), "the count of " + what + " must be a whole number, 0 or more");
    }
    if (count > Network.MAX_SIZE) {
      throw new ImportException(
          line.location(word),
          line.word(word) + " " + what + " are more than the limit of 50 million");
    }
    return (int) count;
  }
}
