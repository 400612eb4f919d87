package org.quasitree.views.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class QueryTest {
  private static final List<String> NAMES = List.of("Lake[10]", "lake[2]", "Town", "Köln");
  private static final double[] FLOWS = {5, Double.NaN, -1, 20};
  private static final Column NAME = Column.text("Arc", "", NAMES::get);
  private static final Column FLOW = Column.number("Reduced cost", "", row -> FLOWS[row]);
  private static final Sheet SHEET = new Sheet(List.of(NAME, FLOW), 4, "", row -> Optional.empty());

  private static List<String> names(Query query) {
    return Arrays.stream(query.rows(SHEET, () -> {})).mapToObj(NAMES::get).toList();
  }

  @Test
  void namesSortWithTheirNumbersInOrder() {
    assertEquals(List.of("Köln", "lake[2]", "Lake[10]", "Town"), names(Query.ALL.clicked(NAME)));
  }

  @Test
  void clicksOnNumbersGiveLargestFirstThenSmallestThenTheModelsOrder() {
    Query once = Query.ALL.clicked(FLOW);
    assertEquals(List.of("Köln", "Lake[10]", "Town", "lake[2]"), names(once));
    assertEquals(List.of("Town", "Lake[10]", "Köln", "lake[2]"), names(once.clicked(FLOW)));
    assertEquals(NAMES, names(once.clicked(FLOW).clicked(FLOW)));
  }

  @Test
  void everyTermOfAFilterMustHold() {
    assertEquals(List.of("Lake[10]", "lake[2]"), names(Query.ALL.filtered(" LAKE ")));
    assertEquals(List.of("Lake[10]"), names(Query.ALL.filtered("lake reduced >= 5")));
    assertEquals(List.of("Town"), names(Query.ALL.filtered("reduced_cost<0")));
    assertEquals(List.of("Town"), names(Query.ALL.filtered("arc = town")));
    assertEquals(List.of("Köln"), names(Query.ALL.filtered("Ko\u0308ln")));
  }

  @Test
  void anEmptyCellPassesNoTest() {
    assertEquals(List.of("Town", "Köln"), names(Query.ALL.filtered("reduced != 5")));
  }

  @Test
  void theNameOfAnUnnamedArcIsNoComparison() {
    Sheet arcs =
        new Sheet(
            List.of(Column.text("Arc", "", List.of("a->b", "c->d")::get)),
            2,
            "",
            row -> Optional.empty());
    assertArrayEquals(new int[] {0}, Query.ALL.filtered("a->b").rows(arcs, () -> {}));
  }
}
