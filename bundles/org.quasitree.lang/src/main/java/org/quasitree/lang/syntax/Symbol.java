package org.quasitree.lang.syntax;

/**
 * Something that has a name. All the nodes of one stem, such as {@code Lake[t]} and {@code
 * "Lake[3]"}, are one symbol, and so are such arcs.
 *
 * @param loopLine for a loop variable, the line of its loop; otherwise 0
 */
public record Symbol(Kind kind, String name, int loopLine) {
  /** The kinds, each of which has names of its own. */
  public enum Kind {
    NODE("node"),
    ARC("arc"),
    PARAM("param"),
    VARIABLE("loop variable"),
    SCENARIO("scenario");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }

    /** Returns what a user calls it. */
    public String noun() {
      return noun;
    }

    /** Returns whether the name can be any text, and not only a word. */
    public boolean allowsAnyName() {
      return this == NODE || this == ARC;
    }
  }
}
