package org.quasitree.views.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SpreadsheetTextTest {
  @Test
  void namesStayTextAndNumbersKeepEveryDigit() {
    List<String> names = List.of("=1+1", "tab\there", "5\" pipe");
    double[] values = {1 / 3.0, Double.NEGATIVE_INFINITY, Double.NaN};
    Sheet sheet =
        new Sheet(
            List.of(
                Column.text("Arc", "", names::get), Column.number("Flow", "", row -> values[row])),
            3,
            "",
            row -> Optional.empty());
    assertEquals(
        List.of(
            "Arc\tFlow", "\"5\"\" pipe\"\t", "'=1+1\t0.3333333333333333", "\"tab\there\"\t'-inf"),
        SpreadsheetText.of(sheet, new int[] {2, 0, 1}, () -> {}).lines().toList());
  }
}
