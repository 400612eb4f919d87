package org.quasitree.ui;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;
import org.quasitree.run.ScenarioResult;

/** The scenario last chosen for each model, which a restart and a rename both keep. */
final class ChosenScenarios {
  private static final QualifiedName PROPERTY = new QualifiedName("org.quasitree.ui", "scenario");

  private final Map<IFile, String> chosen = new HashMap<>();

  String get(IFile model) {
    return chosen.computeIfAbsent(model, ChosenScenarios::stored);
  }

  void set(IFile model, String scenario) {
    chosen.put(model, scenario);
    try {
      if (model.exists()) {
        model.setPersistentProperty(PROPERTY, scenario);
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private static String stored(IFile model) {
    try {
      return Objects.requireNonNullElse(model.getPersistentProperty(PROPERTY), ScenarioResult.BASE);
    } catch (CoreException deleted) {
      return ScenarioResult.BASE;
    }
  }
}
