package org.quasitree.cli.launch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A bundle that p2 has installed, as a jar or as a folder. */
record InstalledBundle(String name, Path location) {
  private static final String IMPORTER_POINT = "org.quasitree.io.importers";

  /** Returns whether the bundle registers an importer. */
  boolean contributesImporter() throws IOException {
    return text("plugin.xml").filter(xml -> xml.contains(IMPORTER_POINT)).isPresent();
  }

  /** Returns the bundles or packages that a manifest header names, without the optional ones. */
  List<String> names(String header) throws IOException {
    String value = manifest().getMainAttributes().getValue(header);
    List<String> names = new ArrayList<>();
    if (value != null) {
      String clauses = value.replace("\"optional\"", "optional").replaceAll("\"[^\"]*\"", "");
      for (String clause : clauses.split(",")) {
        if (!clause.contains(":=optional")) {
          names.add(clause.split(";")[0].strip());
        }
      }
    }
    return names;
  }

  private Manifest manifest() throws IOException {
    return new Manifest(new ByteArrayInputStream(bytes(JarFile.MANIFEST_NAME).orElse(new byte[0])));
  }

  private Optional<String> text(String entry) throws IOException {
    return bytes(entry).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
  }

  private Optional<byte[]> bytes(String entry) throws IOException {
    if (!Files.isRegularFile(location)) {
      Path file = location.resolve(entry);
      return Files.exists(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
    }
    try (ZipFile jar = new ZipFile(location.toFile())) {
      ZipEntry found = jar.getEntry(entry);
      if (found == null) {
        return Optional.empty();
      }
      try (InputStream in = jar.getInputStream(found)) {
        return Optional.of(in.readAllBytes());
      }
    }
  }
}
