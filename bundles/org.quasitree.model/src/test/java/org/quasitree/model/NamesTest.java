package org.quasitree.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NamesTest {
  private final NetworkBuilder builder = new NetworkBuilder();
  private final int a = builder.node("a");
  private final int b = builder.node("b");

  @Test
  void unnamedArcsAreCalledAfterTheirEndsAndParallelsAreNumbered() {
    builder.arc(a, b).add();
    builder.arc(Network.OUTSIDE, b).add();
    builder.arc(a, b).add();
    builder.arc(a, b).name("pipe").add();
    builder.arc(a, b).add();
    assertEquals(List.of("a->b", "*->b", "a->b#2", "pipe", "a->b#3"), arcNames());
  }

  @Test
  void madeUpNameNeverTakesOneThatWasGiven() {
    builder.arc(a, b).add();
    builder.arc(a, b).add();
    builder.arc(b, a).name("a->b#2").add();
    builder.arc(a, b).number(0).add();
    assertEquals(List.of("a->b", "a->b#3", "a->b#2", "a->b#0"), arcNames());
  }

  @Test
  void numberedArcIsFoundByTheNameThatItShows() {
    builder.arc(Network.OUTSIDE, builder.node("a longer name")).number(120).add();
    builder.arc(b, Network.OUTSIDE).number(9).add();
    Network network = builder.build();
    assertEquals(0, network.findArc("*->a longer name#120"));
    assertEquals(1, network.findArc("b->*#9"));
  }

  @Test
  void nameGivenTwiceIsRefusedWithThePlaceOfTheFirst() {
    builder.at(Source.of("links.csv"), 4).arc(a, b).number(1).add();
    ArcBuilder again = builder.arc(b, a).name("a->b#1");
    String message = assertThrows(InvalidModelException.class, again::add).getMessage();
    assertTrue(message.contains("links.csv:4"), message);
    assertEquals(1, builder.arcCount());
  }

  @Test
  void composedAndDecomposedAccentsAreOneNameButCaseAndZerosCount() {
    int cologne = builder.node("Ko\u0308ln");
    assertEquals(cologne, builder.node("K\u00f6ln"));
    assertNotEquals(builder.node("007"), builder.node("7"));
    Network network = builder.build();
    assertEquals("K\u00f6ln", network.nodeName(cologne));
    assertEquals(-1, network.findNode("k\u00f6ln"));
  }

  @Test
  void namesWithOneHashCodeStayApart() {
    assertEquals("Aa".hashCode(), "BB".hashCode());
    assertNotEquals(builder.node("Aa"), builder.node("BB"));
  }

  /** Returns the arcs' names, having checked that each leads back to its arc. */
  private List<String> arcNames() {
    Network network = builder.build();
    List<String> names = IntStream.range(0, network.arcCount()).mapToObj(network::arcName).toList();
    names.forEach(name -> assertEquals(names.indexOf(name), network.findArc(name)));
    return names;
  }
}
