package org.quasitree.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.text.Names;
import org.quasitree.run.ScenarioResult;
import org.quasitree.run.Variant;
import picocli.CommandLine.Option;

/** The choice of one scenario, and of params to replace in it. */
final class VariantOptions {
  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "Use this scenario in place of the model as written.")
  private @Nullable String scenario;

  @Option(
      names = "--set",
      paramLabel = "PARAM=VALUE",
      description = "Replace a param with a number, a list or a formula. May be repeated.")
  private List<String> settings = new ArrayList<>();

  Variant variant() throws UsageException {
    Map<String, String> values = new LinkedHashMap<>();
    for (String setting : settings) {
      int sign = setting.indexOf('=');
      if (sign < 0
          || setting.substring(0, sign).isBlank()
          || setting.substring(sign + 1).isBlank()) {
        throw Arguments.invalid("--set", "PARAM=VALUE", setting);
      }
      values.put(Names.nfc(setting.substring(0, sign).strip()), setting.substring(sign + 1));
    }
    String name = scenario;
    return new Variant(name == null ? ScenarioResult.BASE : Names.nfc(name), values);
  }

  boolean namesScenario() {
    return scenario != null;
  }
}
