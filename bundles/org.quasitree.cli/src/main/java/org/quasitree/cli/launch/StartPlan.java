package org.quasitree.cli.launch;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How to start the command line. Our own bundles also work on a flat class path, which starts
 * several times faster than Equinox. Someone else's importer may rely on anything that OSGi offers,
 * so with one installed the command line runs in Equinox.
 */
record StartPlan(List<InstalledBundle> classPath, String mainClass) {
  static final String CLI = "org.quasitree.cli";
  static final String MAIN = "org.quasitree.cli.Main";

  private static final List<String> OWN_IMPORTERS =
      List.of("org.quasitree.importers", "org.quasitree.importer.gap");

  static StartPlan of(Installation installation) throws IOException {
    InstalledBundle cli = installation.bundle(CLI);
    List<InstalledBundle> roots = new ArrayList<>(List.of(cli));
    for (InstalledBundle bundle : installation.bundles()) {
      if (OWN_IMPORTERS.contains(bundle.name())) {
        roots.add(bundle);
      } else if (!bundle.name().equals("org.quasitree.io") && bundle.contributesImporter()) {
        return new StartPlan(
            List.of(cli, installation.bundle("org.eclipse.osgi")),
            "org.quasitree.cli.launch.EquinoxMain");
      }
    }
    return new StartPlan(withLibraries(roots, installation), MAIN);
  }

  /** Returns the class path as the {@code java} command takes it. */
  String joinedClassPath() {
    return classPath.stream()
        .map(bundle -> bundle.location().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Adds all that the roots need, but for the platform, which they use only inside Equinox. */
  private static List<InstalledBundle> withLibraries(
      List<InstalledBundle> roots, Installation installation) throws IOException {
    Map<String, InstalledBundle> byName = new HashMap<>();
    Map<String, InstalledBundle> byPackage = new HashMap<>();
    for (InstalledBundle bundle : installation.bundles()) {
      if (!bundle.name().startsWith("org.eclipse.")) {
        byName.put(bundle.name(), bundle);
        bundle.names("Export-Package").forEach(name -> byPackage.put(name, bundle));
      }
    }
    List<InstalledBundle> found = new ArrayList<>(roots);
    for (int i = 0; i < found.size(); i++) {
      addMissing(found, found.get(i).names("Require-Bundle"), byName);
      addMissing(found, found.get(i).names("Import-Package"), byPackage);
    }
    return found;
  }

  private static void addMissing(
      List<InstalledBundle> found, List<String> needs, Map<String, InstalledBundle> providers) {
    for (String need : needs) {
      InstalledBundle provider = providers.get(need);
      if (provider != null && !found.contains(provider)) {
        found.add(provider);
      }
    }
  }
}
