package org.quasitree.views.scene;

import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a scene as an SVG document. */
public final class SvgPainter implements Painter {
  private final StringBuilder out = new StringBuilder();
  private final Palette palette;

  private SvgPainter(Palette palette) {
    this.palette = palette;
  }

  /** The part of a scene inside an area, in the font that its text was measured in. */
  public static String document(Scene scene, Box area, Palette palette, String fontFamily) {
    SvgPainter painter = new SvgPainter(palette);
    painter.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    painter.write(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\""
            + " viewBox=\"%.1f %.1f %.1f %.1f\" font-family=\"'%s', sans-serif\""
            + " text-anchor=\"middle\" stroke-linejoin=\"round\">",
        area.width(),
        area.height(),
        area.x(),
        area.y(),
        area.width(),
        area.height(),
        escaped(fontFamily));
    painter.plate(Shape.Plate.plain(area, 0, Hue.PAPER.solid()));
    scene.paint(painter, area);
    return painter.out.append("</svg>\n").toString();
  }

  @Override
  public void line(Shape.Line line) {
    write("<polyline points=\"%s\" fill=\"none\" %s/>", points(line.route()), stroke(line.pen()));
  }

  @Override
  public void polygon(Shape.Polygon polygon) {
    write(
        "<polygon points=\"%s\" fill=\"%s\" %s/>",
        points(polygon.corners()), colour(polygon.fill()), stroke(polygon.outline()));
  }

  @Override
  public void plate(Shape.Plate plate) {
    Box box = plate.bounds();
    write(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%.1f\" fill=\"%s\" %s/>",
        box.x(),
        box.y(),
        box.width(),
        box.height(),
        plate.radius(),
        colour(plate.fill()),
        stroke(plate.outline()));
  }

  @Override
  public void words(Shape.Words words) {
    Spot centre = words.bounds().centre();
    Face face = words.face();
    // Many programs ignore dominant-baseline, so the baseline is placed by hand.
    double baseline = centre.y() + 0.35 * face.size();
    write(
        "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.1f\" font-weight=\"%s\" fill=\"%s\">%s</text>",
        centre.x(),
        baseline,
        face.size(),
        face.bold() ? "bold" : "normal",
        colour(words.ink()),
        escaped(words.text()));
  }

  private void write(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String points(Route route) {
    return route.points().stream()
        .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", point.x(), point.y()))
        .collect(Collectors.joining(" "));
  }

  private String stroke(Pen pen) {
    String stroke =
        String.format(
            Locale.ROOT, "stroke=\"%s\" stroke-width=\"%.2f\"", colour(pen.ink()), pen.width());
    float[] pattern = pen.pattern();
    return pattern.length == 0
        ? stroke
        : stroke
            + String.format(Locale.ROOT, " stroke-dasharray=\"%.1f %.1f\"", pattern[0], pattern[1]);
  }

  private String colour(Ink ink) {
    return String.format("#%06x", palette.rgb(ink));
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        default -> escaped.appendCodePoint(allowedInXml(c) ? c : ' ');
      }
    }
    return escaped.toString();
  }

  private static boolean allowedInXml(int c) {
    return c >= ' ' && c < 0xd800 || c > 0xdfff && c < 0xfffe || c > 0xffff;
  }
}
