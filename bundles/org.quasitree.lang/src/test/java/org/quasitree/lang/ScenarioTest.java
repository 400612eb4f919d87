package org.quasitree.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quasitree.model.Network;

class ScenarioTest extends ModelFixture {
  private static final String MODEL =
      """
      param a = 1
      param b = a * 10
      param c = 100
      arc * -> * cost a gain b max c
      """;

  private static List<Double> values(Network network) {
    return List.of(network.cost(0), network.gain(0), network.max(0));
  }

  @ParameterizedTest
  @CsvSource({
    "a = 2, 2, 20, 100",
    "a = a + 2, 3, 30, 100",
    "a = 2 c = 3, 2, 20, 3",
    "c = b~a = 2, 2, 20, 20",
    "a = c~c = 7, 7, 70, 7",
    "a = b / 2, 5, 50, 100",
    "a = c~c = a, 100, 1000, 1"
  })
  void paramsFollowThoseThatAScenarioReplaces(String lines, double a, double b, double c) {
    Model model = model(MODEL + "scenario s {\n" + lines.replace('~', '\n') + "\n}");
    assertEquals(List.of(a, b, c), values(network(model, "s", Map.of())));
    assertEquals(List.of(1.0, 10.0, 100.0), values(network(model)));
  }

  @Test
  void scenariosAreListedInOrderWithTheirLines() {
    List<Scenario> scenarios = model(MODEL + "scenario z { }\nscenario y { a = 2 }").scenarios();
    assertEquals(List.of("base", "z", "y"), scenarios.stream().map(Scenario::name).toList());
    assertEquals(6, scenarios.get(2).location().orElseThrow().line());
  }

  @Test
  void aSettingWinsOverTheScenario() {
    Model model = model(MODEL + "scenario s {\na = 2\nc = 3\n}");
    assertEquals(List.of(4.0, 40.0, 3.0), values(network(model, "s", Map.of("a", "[3, 4][2]"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A | 1 | cannot set A: the model has no such param; did you mean a?
          a | 0/0 | cannot set a: 0 / 0 is not a number (NaN)
          a | high | cannot set a: param high is not declared
          a | 1 + | cannot set a: expected a number or a param, but found the end of the line
          """)
  void aWrongSettingIsToldApartFromAnErrorInTheModel(String name, String value, String message) {
    Model model = model(MODEL);
    assertEquals(
        message,
        assertThrows(SettingException.class, () -> network(model, "base", Map.of(name, value)))
            .getMessage());
  }

  @Test
  void anErrorInOneScenarioLeavesTheOthersSound() {
    Model model = model(MODEL + "scenario s { c = -1 }");
    assertEquals(List.of(), problems(model, "base"));
    assertEquals(List.of("m.gnet:4:1: error: min 0 is above max -1"), problems(model, "s"));
  }
}
