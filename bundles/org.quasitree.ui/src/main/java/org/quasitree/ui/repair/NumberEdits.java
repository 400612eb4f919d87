package org.quasitree.ui.repair;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quasitree.io.text.Decimals;
import org.quasitree.lang.Edit;
import org.quasitree.workspace.Repair;

/** The edits that might make a repair in a data file, the likeliest first. */
final class NumberEdits {
  /** Digits with any marks between them that a number may hold, which may also part two cells. */
  private static final Pattern NUMERALS =
      Pattern.compile("[.,]?\\d+(?:(?:[.,'\u2019\u00a0\u202f ]|\\.?[eE][-+]?)\\d+)*\\.?%?");

  private static final Pattern LINE = Pattern.compile("([^\r\n]*)(?:\r\n?|\n|\\z)");
  private static final int LONGEST_NUMBER = 40;
  private static final MathContext EXACT = new MathContext(15);

  private NumberEdits() {}

  /** Looks on the given line, and then on others that hold the name, as those of MPS do. */
  static Stream<Edit> of(String text, int line, Repair repair) {
    List<MatchResult> lines = LINE.matcher(text).results().toList();
    Pattern name = Pattern.compile("(?<!\\S)" + Pattern.quote(repair.name()) + "(?!\\S)");
    IntStream naming =
        IntStream.range(0, lines.size())
            .filter(index -> index != line - 1 && name.matcher(lines.get(index).group(1)).find());
    return IntStream.concat(IntStream.of(line - 1).filter(index -> index < lines.size()), naming)
        .mapToObj(lines::get)
        .flatMap(found -> NUMERALS.matcher(text).region(found.start(1), found.end(1)).results())
        .flatMap(numerals -> within(text, numerals, repair).stream());
  }

  private static List<Edit> within(String text, MatchResult numerals, Repair repair) {
    List<Edit> edits = new ArrayList<>();
    for (int start = numerals.start(); start < numerals.end(); start++) {
      if (start > numerals.start() && isDigitAt(text, start - 1)) {
        continue;
      }
      for (int end = Math.min(numerals.end(), start + LONGEST_NUMBER); end > start; end--) {
        String old = text.substring(start, end);
        if (!isDigitAt(text, end) && mayMean(old, Math.abs(repair.from()))) {
          for (String replacement : replacements(old, repair)) {
            edits.add(new Edit(start, end - start, replacement));
          }
        }
      }
    }
    return edits;
  }

  private static boolean isDigitAt(String text, int offset) {
    return offset < text.length() && Character.isDigit(text.charAt(offset));
  }

  private static boolean mayMean(String written, double value) {
    if (!written.matches("[.,]?\\d.*(?<![, ])")) {
      return false;
    }
    double scale = written.endsWith("%") ? 100 : 1;
    String plain = written.replaceAll("['\u2019\u00a0\u202f %]", "");
    return Stream.of(plain.replace(",", ""), plain.replace(".", "").replace(',', '.'))
        .anyMatch(number -> Math.abs(Decimals.parse(number) / scale - value) <= 1e-14 * value);
  }

  /** The sign stays as it is written, except that a zero has none to go by. */
  private static Set<String> replacements(String old, Repair repair) {
    boolean grows = Math.abs(repair.to()) > Math.abs(repair.from());
    String rounded = Decimals.format(Math.abs(repair.to()));
    String exact =
        Decimals.format(BigDecimal.valueOf(Math.abs(repair.exactly())).round(EXACT).doubleValue());
    Set<String> texts = new LinkedHashSet<>();
    for (String mark : old.matches(".*,\\d*%?") ? List.of(",", ".") : List.of(".", ",")) {
      String number = rounded.replace(".", mark);
      // An exact amount that only moved might be impossible from the other side, so a range is
      // best.
      if (repair.isNode()) {
        texts.add(grows ? old + ".." + number : number + ".." + old);
      }
      texts.add(number);
      // A further zero tells 1,125 and 1.125 from a thousand and something.
      if (number.matches("\\d+[.,]\\d{3}")) {
        texts.add(number + "0");
      }
      if (repair.from() == 0) {
        texts.add("-" + number);
      }
    }
    texts.addAll(List.of(exact, exact.replace('.', ',')));
    return texts;
  }
}
