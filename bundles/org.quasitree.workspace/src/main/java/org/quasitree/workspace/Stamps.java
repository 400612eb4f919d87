package org.quasitree.workspace;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * What a model's files were like when it was read. Comparing stamps, rather than trusting a chain
 * of deltas, stays right after a crash, a cancelled solve, or a change made outside the workspace.
 *
 * @param files each file's stamp; a file that was missing has one too
 */
record Stamps(Map<Path, String> files) {
  /** Larger files are known by their size and time, and smaller ones by their content. */
  private static final long LARGEST_SUMMED = 4 << 20;

  private static final String MISSING = "missing";
  private static final String UNKNOWN = "changed while it was read";

  static Stamps of(Collection<Path> paths) {
    Map<Path, String> files = new TreeMap<>();
    paths.forEach(path -> files.put(normal(path), stamp(path)));
    return new Stamps(files);
  }

  /** Returns the stamps of the files that a run has read, given these from when it began. */
  Stamps after(Collection<Path> read, Instant began) {
    Map<Path, String> result = new TreeMap<>();
    for (Path each : read) {
      Path path = normal(each);
      String stamp = files.get(path);
      if (stamp == null) {
        stamp = stamp(path);
        stamp = path.toFile().lastModified() > began.toEpochMilli() ? UNKNOWN : stamp;
      }
      result.put(path, stamp);
    }
    return new Stamps(result);
  }

  boolean areCurrent() {
    return files.entrySet().stream().allMatch(file -> file.getValue().equals(stamp(file.getKey())));
  }

  /** Returns a text that is the same exactly when the files are, wherever they lie. */
  String fingerprint() {
    return String.join("\n", files.values());
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(files.size());
    for (Map.Entry<Path, String> file : files.entrySet()) {
      StoredFile.writeText(out, file.getKey().toString());
      out.writeUTF(file.getValue());
    }
  }

  static Stamps read(DataInput in) throws IOException {
    Map<Path, String> files = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      files.put(Path.of(StoredFile.readText(in)), in.readUTF());
    }
    return new Stamps(files);
  }

  static long checksum(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue();
    }
  }

  private static Path normal(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static String stamp(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      boolean summed = file.isRegularFile() && file.size() <= LARGEST_SUMMED;
      return file.size() + " " + (summed ? checksum(path) : file.lastModifiedTime());
    } catch (IOException e) {
      return MISSING;
    }
  }
}
