package org.quasitree.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.text.Names;
import org.quasitree.io.text.NearestName;

/** The importers that are registered with the extension point. */
public final class ImporterRegistry {
  /** The id of the extension point. */
  static final String POINT = "org.quasitree.io.importers";

  /** A class path cannot change, so it is searched once; bundles can come and go. */
  private static final ImporterRegistry OWN_CLASS_PATH =
      new ImporterRegistry(
          () ->
              ClassPathImporters.findOwn(
                  Objects.requireNonNull(ImporterRegistry.class.getClassLoader())));

  private final Supplier<List<ImporterEntry>> finder;
  private @Nullable List<ImporterEntry> entries;

  private ImporterRegistry(Supplier<List<ImporterEntry>> finder) {
    this.finder = finder;
  }

  /**
   * Returns the importers of the running Equinox or, outside it, those of the class path. Nothing
   * is looked up before the first use.
   */
  public static ImporterRegistry installed() {
    return isInBundle(ImporterRegistry.class.getClassLoader())
        ? new ImporterRegistry(() -> EquinoxImporters.find())
        : OWN_CLASS_PATH;
  }

  /** Returns the importers in the {@code plugin.xml} files that a class loader sees. */
  public static ImporterRegistry onClassPath(ClassLoader loader) {
    return new ImporterRegistry(() -> ClassPathImporters.find(loader));
  }

  /** Returns a registry of exactly these importers. */
  public static ImporterRegistry of(List<ImporterEntry> entries) {
    return new ImporterRegistry(() -> entries);
  }

  /** Returns every registration, sorted by id and then by bundle. */
  public synchronized List<ImporterEntry> list() {
    List<ImporterEntry> found = entries;
    if (found == null) {
      found = new ArrayList<>(finder.get());
      found.sort(ImporterRegistry::compare);
      found = List.copyOf(found);
      entries = found;
    }
    return found;
  }

  /** Returns the importer with this id; of several, the first by its bundle's name. */
  public Optional<ImporterEntry> find(String id) {
    return list().stream().filter(entry -> entry.id().equals(id)).findFirst();
  }

  /** Returns the message for an id that no importer has. */
  public String unknown(String id) {
    List<String> ids = list().stream().map(ImporterEntry::id).distinct().toList();
    return "there is no importer "
        + Names.quote(id)
        + NearestName.among(id, ids)
            .map(near -> "; did you mean " + near + "?")
            .orElse("; the importers are " + String.join(", ", ids));
  }

  private static int compare(ImporterEntry one, ImporterEntry other) {
    int byId = one.id().compareTo(other.id());
    return byId != 0 ? byId : one.bundle().compareTo(other.bundle());
  }

  /** Asks by name, because no class of OSGi need be present on a plain class path. */
  private static boolean isInBundle(@Nullable ClassLoader loader) {
    try {
      return loader != ClassLoader.getSystemClassLoader()
          && Class.forName("org.osgi.framework.BundleReference").isInstance(loader);
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
