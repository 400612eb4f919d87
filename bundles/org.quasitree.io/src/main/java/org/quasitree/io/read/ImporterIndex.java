package org.quasitree.io.read;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A file that keeps the registrations of a class path from run to run, since searching the jars and
 * parsing their XML is a fifth of a short run. It lies beside the class path's shared classes, and
 * is dropped with them when a bundle changes.
 */
final class ImporterIndex {
  /** The system property that names the file. */
  static final String PROPERTY = "quasitree.importerIndex";

  private ImporterIndex() {}

  /** Returns the attributes of each registration, or nothing if there is no whole index. */
  static Optional<List<Map<String, String>>> read(Path file) {
    try {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
      List<Map<String, String>> registrations = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        Map<String, String> attributes = new HashMap<>();
        for (int pairs = in.readInt(); pairs > 0; pairs--) {
          attributes.put(in.readUTF(), in.readUTF());
        }
        registrations.add(attributes);
      }
      return registrations.isEmpty() ? Optional.empty() : Optional.of(registrations);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Writes the index, if it can. */
  static void write(List<Map<String, String>> registrations, Path file) {
    try {
      Path fresh = Files.createTempFile(file.toAbsolutePath().getParent(), "importers", ".tmp");
      try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(fresh))) {
        out.writeInt(registrations.size());
        for (Map<String, String> attributes : registrations) {
          out.writeInt(attributes.size());
          for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            out.writeUTF(attribute.getKey());
            out.writeUTF(attribute.getValue());
          }
        }
      }
      Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // The next run searches again.
    }
  }
}
