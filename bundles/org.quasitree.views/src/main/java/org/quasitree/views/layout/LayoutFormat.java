package org.quasitree.views.layout;

import java.text.ParseException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quasitree.views.scene.Spot;

/**
 * The text of a layout file. It holds the pins of each drawing of a model that nodes were dragged
 * in. Lines are sorted, so that the file merges well.
 */
public final class LayoutFormat {
  private static final String HEADER = "quasitree layout ";
  private static final String VERSION = "1";
  private static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
  private static final String NUMBER = "(-?\\d{1,7}(?:\\.\\d+)?)";
  private static final Pattern DRAWING =
      Pattern.compile("drawing\\s+" + QUOTED + "\\s+(right|down)", Pattern.DOTALL);
  private static final Pattern NODE =
      Pattern.compile("node\\s+" + QUOTED + "\\s+" + NUMBER + "\\s+" + NUMBER, Pattern.DOTALL);
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

  private LayoutFormat() {}

  public static String write(Map<String, Pins> drawings) {
    StringBuilder text = new StringBuilder(HEADER + VERSION + "\n");
    new TreeMap<>(drawings)
        .forEach(
            (name, pins) -> {
              text.append("drawing ").append(quoted(name)).append(' ');
              text.append(pins.direction().name().toLowerCase(Locale.ROOT)).append('\n');
              new TreeMap<>(pins.places())
                  .forEach(
                      (node, place) ->
                          text.append(
                              String.format(
                                  Locale.ROOT,
                                  "node %s %d %d\n",
                                  quoted(node),
                                  Math.round(place.x()),
                                  Math.round(place.y()))));
            });
    return text.toString();
  }

  /**
   * Reads the pins of each drawing, by its name.
   *
   * @throws ParseException whose offset is the number of the line at fault
   */
  public static Map<String, Pins> read(String text) throws ParseException {
    Map<String, Pins> drawings = new HashMap<>();
    Pins current = null;
    boolean started = false;
    int number = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      number++;
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      Matcher drawing = DRAWING.matcher(line);
      Matcher node = NODE.matcher(line);
      if (!started) {
        checkHeader(line, number);
        started = true;
      } else if (drawing.matches()) {
        Direction direction = Direction.valueOf(drawing.group(2).toUpperCase(Locale.ROOT));
        current =
            drawings.computeIfAbsent(
                unquoted(drawing.group(1)), absent -> new Pins(direction, new HashMap<>()));
      } else if (current != null && node.matches()) {
        Spot place = new Spot(Double.parseDouble(node.group(2)), Double.parseDouble(node.group(3)));
        current.places().put(unquoted(node.group(1)), place);
      } else {
        throw new ParseException(
            current == null ? "expected 'drawing \"NAME\" right'" : "expected 'node \"NAME\" X Y'",
            number);
      }
    }
    return drawings;
  }

  private static void checkHeader(String line, int number) throws ParseException {
    if (!line.equals(HEADER + VERSION)) {
      throw new ParseException(
          line.matches(HEADER + "\\d+")
              ? "it was written by another version of Quasitree"
              : "expected '" + HEADER + VERSION + "'",
          number);
    }
  }

  private static String quoted(String name) {
    return '"'
        + name.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  private static String unquoted(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                switch (escape.group(1)) {
                  case "n" -> "\n";
                  case "r" -> "\r";
                  default -> Matcher.quoteReplacement(escape.group(1));
                });
  }
}
