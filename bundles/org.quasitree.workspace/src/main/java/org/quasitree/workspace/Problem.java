package org.quasitree.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.quasitree.io.Location;
import org.quasitree.io.read.Diagnostic;
import org.quasitree.io.read.Severity;
import org.quasitree.model.Source;
import org.quasitree.run.ModelResult;
import org.quasitree.run.explain.Amounts;

/**
 * What one marker is to say.
 *
 * @param type the marker's type
 * @param severity the marker's severity
 * @param location where it goes
 * @param message its text
 * @param details its further attributes
 */
record Problem(
    String type, int severity, Location location, String message, Map<String, Object> details) {
  static Problem of(Diagnostic diagnostic) {
    int severity =
        diagnostic.severity() == Severity.ERROR ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING;
    return new Problem(
        Markers.PROBLEM, severity, diagnostic.location(), diagnostic.message(), Map.of());
  }

  /** Returns the problems of a build: its diagnostics, and each scenario that has no optimum. */
  static List<Problem> allOf(ModelResult result) {
    Location model = Location.of(Source.of(result.model().toString()));
    List<Problem> problems = new ArrayList<>();
    result.diagnostics().list().forEach(diagnostic -> problems.add(of(diagnostic)));
    for (Severity severity : Severity.values()) {
      long omitted = result.diagnostics().omitted(severity);
      if (omitted > 0) {
        problems.add(
            of(
                new Diagnostic(
                    severity,
                    model,
                    Amounts.count(omitted, "more " + severity.word()) + " not shown")));
      }
    }
    problems.addAll(ScenarioProblems.of(result.scenarios(), model));
    return problems;
  }
}
