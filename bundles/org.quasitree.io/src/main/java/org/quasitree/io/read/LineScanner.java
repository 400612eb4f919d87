package org.quasitree.io.read;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.quasitree.io.ImportException;
import org.quasitree.io.Line;
import org.quasitree.io.Location;
import org.quasitree.io.text.Decimals;
import org.quasitree.io.text.Limits;
import org.quasitree.io.text.Names;
import org.quasitree.model.Source;

/** Walks through a text's lines and finds their words, making no object that is not asked for. */
final class LineScanner implements Line {
  private static final int BUFFER = 1 << 16;

  private final Reader in;
  private final Source source;
  private final boolean decimalComma;
  private char[] chars = new char[BUFFER];

  /** The line is chars[start..end), and chars[end + 1..limit) is read but not yet looked at. */
  private int start;

  private int end = -1;
  private int limit;

  /** Where each word starts and ends, in pairs. */
  private int[] bounds = new int[32];

  private int words;
  private int lineNumber;
  private boolean done;

  LineScanner(Reader in, Source source, boolean decimalComma) {
    this.in = in;
    this.source = source;
    this.decimalComma = decimalComma;
  }

  /** Moves to the next line that has a word, and returns whether there is one. */
  boolean next() throws IOException {
    while (!done) {
      findEnd();
      lineNumber++;
      split();
      if (words > 0) {
        return true;
      }
    }
    return false;
  }

  int lineNumber() {
    return lineNumber;
  }

  @Override
  public String text() {
    return new String(chars, start, end - start);
  }

  @Override
  public int wordCount() {
    return words;
  }

  @Override
  public String word(int index) throws ImportException {
    if (index >= words) {
      throw new ImportException(location(index), "the line ends too soon");
    }
    return new String(chars, bounds[2 * index], bounds[2 * index + 1] - bounds[2 * index]);
  }

  @Override
  public double number(int index) throws ImportException {
    if (index >= words) {
      throw new ImportException(location(index), "the line ends where a number should follow");
    }
    double value = Decimals.parse(chars, bounds[2 * index], bounds[2 * index + 1]);
    return Double.isNaN(value) ? unusualNumber(index) : value;
  }

  @Override
  public Location location() {
    return Location.of(source, lineNumber, bounds[0] - start + 1, lastEnd() - bounds[0]);
  }

  @Override
  public Location location(int index) {
    if (index >= words) {
      return Location.of(source, lineNumber, lastEnd() - start + 1, 0);
    }
    int from = bounds[2 * index];
    return Location.of(source, lineNumber, from - start + 1, bounds[2 * index + 1] - from);
  }

  @Override
  public void stop() {
    done = true;
  }

  /** Reads a word processor's minus sign, Fortran's exponent and, if asked, a decimal comma. */
  private double unusualNumber(int index) throws ImportException {
    String word = word(index);
    String plain = word.replace('\u2212', '-').replace('D', 'e').replace('d', 'e');
    double value = Decimals.parse(plain.replace(',', '.'));
    if (Double.isNaN(value)) {
      throw new ImportException(location(index), Decimals.fault(word));
    }
    if (word.indexOf(',') >= 0 && !decimalComma) {
      throw new ImportException(
          location(index),
          Decimals.fault(word)
              + "; if the comma is a decimal mark, say so with --decimal comma"
              + " (after include: decimal comma)");
    }
    return value;
  }

  private int lastEnd() {
    return bounds[2 * words - 1];
  }

  private void findEnd() throws IOException {
    start = end + 1;
    int i = start;
    while (true) {
      char[] text = chars;
      int known = limit;
      while (i < known && text[i] != '\n') {
        i++;
      }
      if (i < known) {
        break;
      }
      i -= start;
      if (!refill()) {
        done = true;
        break;
      }
    }
    end = i;
  }

  private boolean refill() throws IOException {
    limit -= start;
    if (start > 0) {
      System.arraycopy(chars, start, chars, 0, limit);
      start = 0;
    } else if (limit == chars.length) {
      chars = Arrays.copyOf(chars, Math.min(2 * limit, Limits.LINE_LENGTH + BUFFER));
    }
    int count = in.read(chars, limit, chars.length - limit);
    limit += Math.max(0, count);
    return count >= 0;
  }

  private void split() {
    char[] text = chars;
    int last = end;
    int count = 0;
    for (int i = start; i < last; i++) {
      if (!Names.isSpace(text[i])) {
        if (count == bounds.length) {
          bounds = Arrays.copyOf(bounds, 2 * count);
        }
        bounds[count++] = i;
        while (i < last && (text[i] > ' ' && text[i] <= '~' || !Names.isSpace(text[i]))) {
          i++;
        }
        bounds[count++] = i;
      }
    }
    words = count / 2;
  }
}
