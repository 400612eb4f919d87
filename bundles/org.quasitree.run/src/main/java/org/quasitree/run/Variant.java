package org.quasitree.run;

import java.util.Map;

/**
 * One version of a model.
 *
 * @param scenario the scenario's name
 * @param settings for each param to replace on top of the scenario, an expression in the model's
 *     language
 */
public record Variant(String scenario, Map<String, String> settings) {}
