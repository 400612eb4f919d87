package org.quasitree.views.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class SvgPainterTest {
  private static final Box AREA = new Box(0, 0, 100, 50);

  private static Document svg(Shape shape) throws Exception {
    Scene scene = new Scene(List.of(new Scene.Mark(shape, null)));
    String text =
        SvgPainter.document(
            scene, AREA, hue -> hue == Hue.PAPER ? 0xffffff : 0x0000fe, "A \"font\"");
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void aNameStaysText() throws Exception {
    Document svg = svg(new Shape.Words(AREA, "<b>R&D</b>\u0001東", Face.TITLE, Hue.TEXT.solid()));
    assertEquals("<b>R&D</b> 東", svg.getElementsByTagName("text").item(0).getTextContent());
  }

  @Test
  void numbersHaveAPointInAnyLocaleAndTintsMixWithThePaper() throws Exception {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Shape line =
          new Shape.Line(
              Route.of(new Spot(1.5, 2), new Spot(30, 4)), Pen.solid(Hue.FLOW.at(0.2), 2));
      Element drawn = (Element) svg(line).getElementsByTagName("polyline").item(0);
      assertEquals("1.5,2.0 30.0,4.0", drawn.getAttribute("points"));
      assertEquals("#ccccff", drawn.getAttribute("stroke"));
    } finally {
      Locale.setDefault(before);
    }
  }
}
