package org.quasitree.importers.mps;

import java.io.IOException;
import java.util.regex.Pattern;
import org.quasitree.io.ImportContext;
import org.quasitree.io.Importer;
import org.quasitree.io.Match;
import org.quasitree.io.Sample;
import org.quasitree.io.text.Names;

/** Reads MPS, fixed or free. */
public final class MpsImporter implements Importer {
  private static final Pattern OPENING = Pattern.compile("(?is)(NAME|OBJSENSE|OBJNAME)(\\h.*)?");

  /** The most lines that can stand before ROWS: NAME, and two each for OBJSENSE and OBJNAME. */
  private static final int LONGEST_OPENING = 5;

  /** Makes the importer. */
  public MpsImporter() {}

  @Override
  public Match recognise(Sample sample) {
    Match match = Match.NO;
    int opening = 0;
    for (String written : sample.lines()) {
      String line = Names.strip(written);
      if (line.equalsIgnoreCase("ROWS")) {
        return Match.CERTAIN;
      } else if (line.startsWith("*")) {
        match = Match.POSSIBLE;
      } else if (!line.isEmpty()) {
        if (opening == 0 && !OPENING.matcher(line).matches() || ++opening > LONGEST_OPENING) {
          return Match.NO;
        }
        match = Match.POSSIBLE;
      }
    }
    return match;
  }

  @Override
  public void read(ImportContext context) throws IOException {
    MpsReader reader = new MpsReader(context);
    context.input().forEachLine(reader);
    reader.finish();
  }
}
