package org.quasitree.importers.dimacs;

import java.io.IOException;
import java.util.regex.Pattern;
import org.quasitree.io.ImportContext;
import org.quasitree.io.Importer;
import org.quasitree.io.Match;
import org.quasitree.io.Sample;
import org.quasitree.io.text.Names;

/** Reads minimum-cost flow, with or without gains, assignment, and maximum flow. */
public final class DimacsImporter implements Importer {
  private static final Pattern COMMENT = Pattern.compile("(?is)c(\\W.*)?");
  private static final Pattern PROBLEM =
      Pattern.compile("(?is)p\\h+(g?min|asn|max|[a-z]+\\h+[0-9]+)(\\h.*)?");
  private static final Pattern BODY = Pattern.compile("(?is)[an]\\h+[0-9]+(\\h.*)?");

  /** Makes the importer. */
  public DimacsImporter() {}

  @Override
  public Match recognise(Sample sample) {
    Match match = Match.NO;
    for (String written : sample.lines()) {
      String line = Names.strip(written);
      if (PROBLEM.matcher(line).matches()) {
        return Match.CERTAIN;
      } else if (BODY.matcher(line).matches()) {
        return Match.POSSIBLE;
      } else if (COMMENT.matcher(line).matches()) {
        match = Match.POSSIBLE;
      } else if (!line.isEmpty() && !isComment(line)) {
        return Match.NO;
      }
    }
    return match;
  }

  @Override
  public void read(ImportContext context) throws IOException {
    DimacsReader reader = new DimacsReader(context);
    context.input().forEachLine(reader);
    reader.finish();
  }

  static boolean isComment(String text) {
    return text.charAt(0) == 'c' || text.charAt(0) == 'C';
  }
}
