package org.quasitree.views.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.text.ParseException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quasitree.views.scene.Spot;

class LayoutFormatTest {
  @Test
  void writesSortedLinesUnderAVersion() {
    Pins pins =
        new Pins(Direction.DOWN, Map.of())
            .with("Town", new Spot(10.4, -20))
            .with("Lake[1]", new Spot(3, 4));
    assertEquals(
        """
        quasitree layout 1
        drawing "network" down
        node "Lake[1]" 3 4
        node "Town" 10 -20
        """,
        LayoutFormat.write(Map.of("network", pins)));
  }

  @Test
  void anyNameComesBackAsItWas() throws ParseException {
    for (String name :
        List.of("a \"b\"", "back\\n", "two\nlines\r", " # $1 ", "東京", "x\u2028y", "")) {
      Map<String, Pins> drawings =
          Map.of("around " + name, new Pins(Direction.RIGHT, Map.of(name, new Spot(1, 2))));
      assertEquals(drawings, LayoutFormat.read(LayoutFormat.write(drawings)), name);
    }
  }

  @Test
  void readsAFileEditedByHand() throws ParseException {
    String text =
        "quasitree layout 1\r\n\r\n# mine\r\ndrawing  \"network\"\tright\r\n  node \"A\"  1.5 2 \r\n";
    assertEquals(new Spot(1.5, 2), LayoutFormat.read(text).get("network").places().get("A"));
  }

  @Test
  void refusesAnotherVersion() {
    ParseException refusal =
        assertThrows(ParseException.class, () -> LayoutFormat.read("quasitree layout 2\n"));
    assertEquals("it was written by another version of Quasitree", refusal.getMessage());
  }

  @Test
  void namesTheLineThatItCannotRead() {
    String text = "quasitree layout 1\ndrawing \"network\" right\n<<<<<<< HEAD\n";
    assertEquals(
        3, assertThrows(ParseException.class, () -> LayoutFormat.read(text)).getErrorOffset());
  }
}
