package org.quasitree.workspace;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quasitree.io.Location;

/** Turns lines and columns into the character offsets that an editor has for the same text. */
final class Offsets {
  private final String text;
  private final int[] starts;

  /** Indexes a text that keeps its own line ends and has no byte-order mark. */
  Offsets(String text) {
    this.text = text;
    starts =
        IntStream.concat(
                IntStream.of(0),
                Pattern.compile("\r\n?|\n").matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
  }

  /** A stretch of the text, whose end is exclusive. */
  record Range(int start, int end) {}

  /** Returns a location's range: its line without the margins, if it has no column. */
  Optional<Range> of(Location at) {
    if (at.line() < 1 || at.line() > starts.length) {
      return Optional.empty();
    }
    int first = starts[at.line() - 1];
    int last = end(at.line());
    if (at.column() == 0) {
      String line = text.substring(first, last);
      int start = last - line.stripLeading().length();
      return line.isBlank()
          ? Optional.empty()
          : Optional.of(new Range(start, start + line.strip().length()));
    }
    int start = offset(at.line(), at.column());
    int end =
        offset(
            Math.min(Math.max(at.line(), at.endLine()), starts.length),
            Math.max(1, at.endColumn()));
    if (end > start) {
      return Optional.of(new Range(start, end));
    }
    // An empty range would show no squiggle, so it takes in a neighbour.
    return Optional.of(
        start < last ? new Range(start, start + 1) : new Range(Math.max(first, start - 1), start));
  }

  private int offset(int line, int column) {
    return Math.min(starts[line - 1] + column - 1, end(line));
  }

  private int end(int line) {
    int end = line < starts.length ? starts[line] : text.length();
    while (end > starts[line - 1]
        && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return end;
  }
}
