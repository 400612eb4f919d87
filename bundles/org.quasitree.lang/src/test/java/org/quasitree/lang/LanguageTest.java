package org.quasitree.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quasitree.model.Network;

class LanguageTest extends ModelFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 ^ 3 ^ 2 | 512
          -2^2 | -4
          2^-1 | 0.5
          - -3 | 3
          10 - 3 - 2 | 5
          12 / 3 * 2 | 8
          1 + 2 * 3 | 7
          (1 + 2) * 3 | 9
          .5 + 2.5E-1 + 1e1 | 10.75
          -list[2]^2 | -25
          grid[2][1] + grid[1, 2] | 5
          [7, 8][0.1 * 3 / 0.15] | 8
          1 / inf | 0
          """)
  void expressionsFollowThePrecedenceOfArithmetic(String expression, double value) {
    String params = "param list = [4, 5]\nparam grid = [[1, 2],\n  # a comment\n [3, 4]]\n";
    assertEquals(value, network(params + "arc * -> * cost " + expression).cost(0));
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0, 0",
    "free, -Infinity, Infinity",
    "supply 5, -5, -5",
    "supply <= 5, -5, 0",
    "supply >= 5, -Infinity, -5",
    "supply 2..5, -5, -2",
    "demand 5, 5, 5",
    "demand <= 5, 0, 5",
    "demand >= 5, 5, Infinity",
    "demand -inf..-1.5, -Infinity, -1.5",
    "demand 0.1 + 0.2..0.3, 0.3, 0.3"
  })
  void anAmountGivesTheRangeOfTheBalance(String amount, double low, double high) {
    assertEquals(List.of(low, high), range(network("node a " + amount), "a"));
  }

  @Test
  void keywordsAreOrdinaryNames() {
    Network network =
        network(
            """
            param cost = 3
            param in = 1
            node max supply <= cost
            node free free
            for for in in..in { arc arc[for]: max -> free cost cost max cost draw 2 }
            """);
    assertEquals(List.of("max", "free"), nodes(network));
    assertEquals(List.of("arc[1]"), arcs(network));
    assertEquals(List.of(3.0, 3.0, 2.0), List.of(network.cost(0), network.max(0), network.draw(0)));
  }

  @Test
  void aNameIsItsTextInNfc() {
    Network network =
        network(
            """
            node 007
            node 7
            node Cash[1 + 1, -3]
            node Zu\u0308rich
            node नदी
            node "a \\"b\\" \\\\ #c"[0]
            arc "Cash[2,-3]" -> "Zürich"
            """);
    assertEquals(
        List.of("007", "7", "Cash[2,-3]", "Zürich", "नदी", "a \"b\" \\ #c[0]"), nodes(network));
    assertEquals(List.of("Cash[2,-3]->Zürich"), arcs(network));
  }

  @Test
  void nodesDeclaredAfterTheirArcsKeepTheOrderAndLinesOfTheirDeclarations() {
    Network network = network("arc b -> a\narc x: a -> *\narc b -> a\nnode a demand 2\nnode b");
    assertEquals(List.of("a", "b"), nodes(network));
    assertEquals(List.of("b->a", "x", "b->a#2"), arcs(network));
    assertEquals(List.of(2.0, 2.0), range(network, "a"));
    assertEquals(List.of(0, Network.OUTSIDE), List.of(network.tail(1), network.head(1)));
    assertEquals(5, network.nodeOrigin(1).line());
    assertEquals(3, network.arcOrigin(2).line());
  }

  @Test
  void loopsNestAndAnEmptyRangeRunsNoTurn() {
    Network network =
        network("for i in 1..2 { for j in i..2 { node n[i, j] } }\nfor t in 1..0 { node x }");
    assertEquals(List.of("n[1,1]", "n[1,2]", "n[2,2]"), nodes(network));
  }

  @Test
  void aFileSavedOnWindowsOrPastedFromAPageGivesTheSameNetwork() throws IOException {
    String text = "node Köln demand 2\narc * -> Köln cost 3\n";
    String saved = text.replace("\n", "\r\n").replace(' ', '\u00A0');
    Network network =
        network(
            load(Files.write(folder.resolve("m.txt"), saved.getBytes(StandardCharsets.UTF_16))));
    assertEquals(content(network(text)), content(network));
  }

  @Test
  void aLoopVariableHidesAParamWithAWarning() {
    String text = "param t = 9\nfor t in 1..1 { node a[t] }\nnode b[t]";
    assertEquals(List.of("a[1]", "b[9]"), nodes(network(text)));
    assertEquals(List.of("m.gnet:2:5: warning: this loop hides the param t"), problems(text));
  }
}
