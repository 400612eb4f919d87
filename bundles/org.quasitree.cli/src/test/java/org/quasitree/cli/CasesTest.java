package org.quasitree.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs every row of every {@code expected.tsv} by each method. Models whose files pass a megabyte
 * take from seconds to hours, and run only if the environment variable {@code QUASITREE_LONG_CASES}
 * is {@code default} (the solver's own method) or {@code all}.
 */
class CasesTest {
  private static final long LONG_CASE_BYTES = 1 << 20;
  private static final String LONG_CASES = System.getenv().getOrDefault("QUASITREE_LONG_CASES", "");
  private static final List<List<String>> METHODS =
      List.of(List.of(), List.of("--basis", "linked"), List.of("--basis", "thread"));
  private static final Map<String, Integer> EXITS =
      Map.of("optimal", 0, "infeasible", 3, "unbounded", 4);

  private record Row(List<Path> files, List<String> options, String status, String expected) {}

  @TestFactory
  List<DynamicTest> ownCasesGiveTheirKnownAnswers() throws IOException {
    return tests(Fixtures.OWN_CASES);
  }

  @TestFactory
  List<DynamicTest> otherPeoplesCasesGiveTheirKnownAnswers() throws IOException {
    assumeTrue(Files.isDirectory(Fixtures.OTHER_CASES), Fixtures.OTHER_CASES + " is absent");
    return tests(Fixtures.OTHER_CASES);
  }

  private static List<DynamicTest> tests(Path cases) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String file : Fixtures.filesBelow(cases)) {
      if (file.endsWith("expected.tsv")) {
        Path table = cases.resolve(file);
        for (String line : Files.readAllLines(table).stream().skip(1).toList()) {
          Row row = row(table, line);
          for (List<String> method : METHODS) {
            String name = row.files + " " + row.options + " " + method;
            tests.add(dynamicTest(name, () -> check(row, method)));
          }
        }
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  private static Row row(Path table, String line) {
    String[] cells = Arrays.copyOf(line.split("\t", -1), 4);
    return new Row(
        Arrays.stream(cells[0].split(" \\+ ")).map(table::resolveSibling).toList(),
        cells[1].isEmpty() ? List.of() : List.of(cells[1].split(" ")),
        cells[2],
        cells[3]);
  }

  private static void check(Row row, List<String> method) throws IOException {
    assumeTrue(
        Files.size(row.files.get(0)) < LONG_CASE_BYTES
            || LONG_CASES.equals("all")
            || LONG_CASES.equals("default") && method.isEmpty(),
        "a long case; set QUASITREE_LONG_CASES to default or all");
    boolean large = Files.size(row.files.get(0)) >= LONG_CASE_BYTES;
    Outcome outcome =
        Outcome.of("solve", row.files, row.options, method, large ? List.of() : List.of("--json"));
    if (row.status.equals("error")) {
      Fixtures.assertRefused(1, row.expected, outcome);
      return;
    }
    assertEquals(EXITS.get(row.status), outcome.exit(), outcome.err());
    if (large) {
      // The JSON of millions of arcs would not fit the test's heap; the report has 11 digits.
      assertObjective(row, outcome.words().split(" ")[3].replace(",", ""));
      return;
    }
    JsonObject json = outcome.json();
    assertEquals(row.status, json.get("status").getAsString());
    if (row.status.equals("optimal")) {
      assertObjective(row, json.get("objective").getAsString());
    }
  }

  private static void assertObjective(Row row, String found) {
    double expected = Double.parseDouble(row.expected);
    assertEquals(expected, Double.parseDouble(found), 1e-9 * Math.max(1, Math.abs(expected)));
  }
}
