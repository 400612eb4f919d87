package org.quasitree.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImporterIndexTest {
  private static final List<Map<String, String>> REGISTRATIONS =
      List.of(Map.of("id", "pipes", "name", "Röhren"), Map.of("id", "wires"));

  @Test
  void whatWasWrittenIsReadBack(@TempDir Path folder) {
    ImporterIndex.write(REGISTRATIONS, folder.resolve("index"));
    assertEquals(Optional.of(REGISTRATIONS), ImporterIndex.read(folder.resolve("index")));
  }

  @Test
  void anIndexCutShortAnywhereIsNoIndex(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("index");
    ImporterIndex.write(REGISTRATIONS, file);
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length < whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertEquals(Optional.empty(), ImporterIndex.read(file));
    }
  }

  @Test
  void aFolderThatIsGoneLeavesNoIndex(@TempDir Path folder) {
    Path file = folder.resolve("gone/index");
    ImporterIndex.write(REGISTRATIONS, file);
    assertEquals(Optional.empty(), ImporterIndex.read(file));
  }
}
