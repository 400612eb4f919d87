package org.quasitree.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImporterRegistryTest {
  private final Path bundle;

  ImporterRegistryTest(@TempDir Path folder) throws IOException {
    bundle = folder;
    Files.writeString(
        Files.createDirectory(folder.resolve("META-INF")).resolve("MANIFEST.MF"),
        "Manifest-Version: 1.0\nBundle-SymbolicName: com.example;singleton:=true\n");
  }

  private List<ImporterEntry> entries(String pluginXml) throws IOException {
    Files.writeString(bundle.resolve("plugin.xml"), pluginXml);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {bundle.toUri().toURL()}, null)) {
      return ImporterRegistry.onClassPath(loader).list();
    }
  }

  @Test
  void aRegistrationIsListedWithoutLoadingItsClass() throws IOException {
    List<ImporterEntry> entries =
        entries(
            """
            <plugin>
              <extension point="another.point"><importer id="stranger"/></extension>
              <extension point="org.quasitree.io.importers">
                <importer id="pipes" name="Pipes" extensions="PIP, .txt" class="com.example.Gone"/>
              </extension>
            </plugin>
            """);
    assertEquals(List.of("pipes"), entries.stream().map(ImporterEntry::id).toList());
    assertEquals(List.of("pip", "txt"), entries.get(0).extensions());
    assertEquals(
        Optional.of(
            "the importer pipes of bundle com.example cannot be loaded: ClassNotFoundException: com.example.Gone"),
        entries.get(0).fault());
  }

  @Test
  void aMalformedRegistrationIsAFaultOfItsBundle() throws IOException {
    String fault =
        entries("<plugin><extension point='org.quasitree.io.importers'>")
            .get(0)
            .fault()
            .orElseThrow();
    assertTrue(fault.contains("of bundle com.example cannot be loaded"), fault);
  }
}
