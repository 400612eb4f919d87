package org.quasitree.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quasitree.cli.Fixtures.RESERVOIR;
import static org.quasitree.cli.Fixtures.assertHolds;
import static org.quasitree.cli.Fixtures.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slove MODEL                         | did you mean solve?
          plan.gnet                           | quasitree solve plan.gnet
          solve                               | FILE
          solve MODEL --jsno                  | did you mean --json?
          solve MODEL --out                   | --out
          solve MODEL --out --json            | --out needs a value
          solve MODEL --json --json           | only once
          solve MODEL --json=often            | --json takes no value
          solve MODEL -json                   | did you mean --json?
          solve MODEL --js                    | there is no option
          solve MODEL --basis fast            | linked or thread
          solve MODEL --time-limit soon       | a number of seconds
          solve MODEL --time-limit -1         | a number of seconds
          solve MODEL --time-limit NaN        | a number of seconds
          solve MODEL --decimal dot           | point or comma
          solve MODEL --encoding klingon      | klingon
          solve MODEL --importer tabel        | did you mean table?
          solve MODEL --scenario drouht       | did you mean drought?
          solve MODEL --scenario x            | base, hot, drought
          solve MODEL --set evaporation       | PARAM=VALUE
          solve MODEL --set evaporaton=1      | did you mean evaporation?
          solve MODEL --set evaporation=1+    | evaporation
          convert MODEL                       | --to
          convert MODEL --to plan.nl          | .gnet, .mps or .lp
          build                               | DIR
          build a b                           | one argument too many
          importers all                       | one argument too many
          workbench a b                       | one argument too many
          """)
  void wrongUsageExitsWithTwoAndSaysWhatIsRight(String command, String message) {
    List<String> words = List.of(command.replace("MODEL", RESERVOIR.toString()).split(" "));
    assertRefused(2, message, Outcome.of(words));
  }

  @Test
  void aValueMayFollowAnEqualsSignAndFilesMayFollowTwoDashes() {
    Outcome plain = Outcome.of("check", RESERVOIR);
    assertEquals(0, plain.exit());
    assertEquals(plain, Outcome.of("check", "--decimal=point", "--", RESERVOIR));
    assertHolds("\"status\"", Outcome.of("solve", "--json=true", RESERVOIR).out());
    assertEquals(0, Outcome.of("solve", "--xlsx=false", RESERVOIR).exit());
    assertEquals(Outcome.of("solve", "--help"), Outcome.of("solve", "-h"));
  }

  @Test
  void aNegativeNumberIsAFileUnlessAnOptionAwaitsIt() {
    assertRefused(1, "-5: error", Outcome.of("check", "-5"));
    assertRefused(2, "--gap", Outcome.of("solve", RESERVOIR, "--gap", "-5"));
  }

  @Test
  void noArgumentsIsWrongUsage() {
    assertRefused(2, "Usage: quasitree COMMAND", Outcome.of());
  }

  @Test
  void anEmptyPathDoesNotMeanTheCurrentFolder() {
    assertRefused(2, "--out is empty", Outcome.of("solve", RESERVOIR, "--out", ""));
    assertRefused(2, "is empty", Outcome.of("build", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "build", "check", "convert", "importers", "workbench"})
  void helpCoversEachCommandAndTheManualCoversItsOptions(String command) throws IOException {
    assertHolds("  " + command + " ", Outcome.of("--help").out());
    Outcome help = Outcome.of(command, "--help");
    assertEquals(0, help.exit());
    assertHolds("Usage: quasitree " + command, help.out());
    assertEquals(help, Outcome.of("help", command));
    String manual = Files.readString(Fixtures.CHECKOUT.resolve("docs/command-line.md"));
    Pattern.compile("--[a-z-]+")
        .matcher(help.out())
        .results()
        .forEach(option -> assertHolds("`" + option.group(), manual));
  }

  @Test
  void importersListsEveryBuiltInFormat() {
    List<String> ids = Outcome.of("importers").out().lines().map(row -> row.split(" ")[0]).toList();
    assertEquals(
        List.of("id", "calvin", "dimacs", "gap", "lp", "matrix", "mps", "nl", "table"), ids);
  }

  @Test
  void theWorkbenchIsNotStartedForAMissingFolder() {
    assertRefused(1, "nowhere: error: no such folder", Outcome.of("workbench", "nowhere"));
  }
}
