package org.quasitree.workspace;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * A file in the workspace's metadata that carries something over a restart. All of it can be worked
 * out again, so a file that is missing, damaged or of another version is simply not there.
 */
record StoredFile(Path path) {
  private static final String VERSION = "quasitree state 1";

  /** Reads the content. */
  @FunctionalInterface
  interface Decoder<T> {
    T read(DataInput in) throws IOException;
  }

  /** Writes the content. */
  @FunctionalInterface
  interface Encoder {
    void write(DataOutput out) throws IOException;
  }

  <T> Optional<T> read(Decoder<T> decoder) {
    try {
      if (!isIntact()) {
        return Optional.empty();
      }
      try (DataInputStream in =
          new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
        return in.readUTF().equals(VERSION)
            ? Optional.ofNullable(decoder.read(in))
            : Optional.empty();
      }
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  void write(Encoder encoder) throws IOException {
    Files.createDirectories(path.getParent());
    Path draft = path.resolveSibling(path.getFileName() + ".new");
    CRC32 sum = new CRC32();
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(new CheckedOutputStream(Files.newOutputStream(draft), sum)))) {
      out.writeUTF(VERSION);
      encoder.write(out);
      out.flush();
      out.writeInt(Integer.reverseBytes((int) sum.getValue()));
    }
    Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
  }

  void delete() throws IOException {
    Files.deleteIfExists(path);
  }

  /** Writes a text of any length, which {@code writeUTF} does not. */
  static void writeText(DataOutput out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static String readText(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** Any bytes followed by their own CRC-32, low byte first, have this one CRC-32. */
  private boolean isIntact() throws IOException {
    return Stamps.checksum(path) == 0x2144DF1CL;
  }
}
