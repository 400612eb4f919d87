package org.quasitree.run;

import java.util.Map;

/**
 * One version of a model.
 *
 * @param scenario the scenario's name
 * @param settings for each param to replace on top of the scenario, an expression in the model's
 *     language
 */
public record Variant(String scenario, Map<String, String> settings) {
  /** Returns a scenario as the model states it. */
  public static Variant of(String scenario) {
    return new Variant(scenario, Map.of());
  }
}
