package org.quasitree.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** Finds importers in the extension registry. This class is loaded only inside Equinox. */
final class EquinoxImporters {
  private EquinoxImporters() {}

  static List<ImporterEntry> find() {
    List<ImporterEntry> entries = new ArrayList<>();
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    for (IConfigurationElement element :
        registry.getConfigurationElementsFor(ImporterRegistry.POINT)) {
      if (element.getName().equals("importer")) {
        entries.add(
            ImporterEntry.of(
                name -> Objects.toString(element.getAttribute(name), ""),
                element.getContributor().getName(),
                () -> element.createExecutableExtension("class")));
      }
    }
    return entries;
  }
}
