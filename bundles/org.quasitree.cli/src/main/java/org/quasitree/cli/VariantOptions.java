package org.quasitree.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.text.Names;
import org.quasitree.model.Sense;
import org.quasitree.run.ScenarioResult;
import org.quasitree.run.Variant;

/** The choice of one scenario, and of what to overrule in it. */
final class VariantOptions {
  private static final Option SCENARIO =
      Syntax.option("scenario", "NAME", "Use this scenario in place of the model as written.");
  private static final Option SET =
      Syntax.repeated(
          "set",
          "PARAM=VALUE",
          "Replace a param with a number, a list, a table or a formula. May be repeated.");
  private static final Option MAXIMIZE =
      Syntax.flag("maximize", "Maximize, whatever the files say.");
  private static final Option MINIMIZE =
      Syntax.flag("minimize", "Minimize, whatever the files say.");
  private static final Option INTEGER =
      Syntax.flag("integer", "Make every arc carry a whole number.");

  static final List<Option> OPTIONS = List.of(SCENARIO, SET, MAXIMIZE, MINIMIZE, INTEGER);

  private final @Nullable String scenario;
  private final List<String> settings;
  private final boolean maximize;
  private final boolean minimize;
  private final boolean integer;

  VariantOptions(CommandLine line) {
    scenario = line.getOptionValue(SCENARIO);
    settings = Arguments.values(line, SET);
    maximize = line.hasOption(MAXIMIZE);
    minimize = line.hasOption(MINIMIZE);
    integer = line.hasOption(INTEGER);
  }

  Variant variant() throws UsageException {
    if (maximize && minimize) {
      throw new UsageException("--maximize and --minimize cannot both be given");
    }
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
    Sense sense = maximize ? Sense.MAXIMIZE : minimize ? Sense.MINIMIZE : null;
    return new Variant(
        name == null ? ScenarioResult.BASE : Names.nfc(name), values, sense, integer);
  }

  boolean namesScenario() {
    return scenario != null;
  }
}
