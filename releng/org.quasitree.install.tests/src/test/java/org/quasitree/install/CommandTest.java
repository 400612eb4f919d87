package org.quasitree.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code quasitree} command of the Linux archive, unpacked far from the checkout. */
class CommandTest {
  @TempDir static Path scratch;
  private static Eclipse product;

  @BeforeAll
  static void unpack() throws Exception {
    product = Eclipse.standAlone(scratch);
    Files.writeString(scratch.resolve("pipe.gnet"), Models.PIPE);
  }

  @Test
  void runsThroughARelativeLinkInTheCallersFolder() throws Exception {
    Path bin = Files.createDirectories(scratch.resolve("bin"));
    Path link =
        Files.createSymbolicLink(
            bin.resolve("qt"), bin.relativize(product.home().resolve("quasitree")));
    Command.Ended ended =
        product.asUser(Stream.of(link), "solve", "pipe.gnet", "--json").run().succeeded();
    Models.assertPipeCost(ended.out());
    assertEquals("", ended.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "POSIX", "xx_XX.UTF-8"})
  void opensAccentedNamesWhateverTheLocale(String locale) throws Exception {
    Files.writeString(scratch.resolve("Köln 水.gnet"), Models.PIPE.replace("Town", "Köln"));
    String json =
        product.quasitree("solve", "Köln 水.gnet", "--json").with("LC_ALL", locale).output();
    assertTrue(json.contains("Köln"), json);
  }

  @Test
  void severalFirstStartsAtOnceAllSucceedAndLeaveTheInstallationAlone() throws Exception {
    Map<Path, Object> before = dates();
    List<Command> commands = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      commands.add(
          product
              .quasitree("solve", "pipe.gnet", "--json")
              .with("XDG_CACHE_HOME", scratch.resolve("empty cache"))
              .start());
    }
    for (Command command : commands) {
      Models.assertPipeCost(command.await().succeeded().out());
    }
    assertEquals(before, dates());
  }

  @Test
  void runsWhereNoCacheCanBeMade() throws Exception {
    Path underAFile = scratch.resolve("pipe.gnet/cache");
    Models.assertPipeCost(
        product
            .quasitree("solve", "pipe.gnet", "--json")
            .with("XDG_CACHE_HOME", underAFile)
            .output());
  }

  @Test
  void takesItsClassesFromTheSharedArchive() throws Exception {
    String log =
        product
            .quasitree("solve", "pipe.gnet")
            .with("QUASITREE_OPTS", "-Xlog:class+load:stdout")
            .output();
    assertTrue(log.contains("org.quasitree.solver.Solver source: shared objects file"));
  }

  @Test
  void passesTheUsersOptionsToTheJvm() throws Exception {
    Command.Ended ended =
        product
            .quasitree("--version")
            .with("QUASITREE_OPTS", "-Xmx256m -XX:+UseG1GC -XX:+PrintCommandLineFlags")
            .run()
            .succeeded();
    assertTrue(ended.out().contains("MaxHeapSize=268435456"), ended.out());
    assertTrue(ended.out().contains("quasitree " + Built.VERSION), ended.out());
  }

  @Test
  void passesOnTheExitCode() throws Exception {
    Files.writeString(scratch.resolve("dry.gnet"), Models.PIPE.replace("<= 80", "<= 8"));
    assertEquals(3, product.quasitree("solve", "dry.gnet").run().code());
  }

  @Test
  void knowsEveryShippedImporter() throws Exception {
    String list = product.quasitree("importers").output();
    for (String id : List.of("table", "calvin", "dimacs", "mps", "gap")) {
      assertTrue(list.lines().anyMatch(line -> line.strip().startsWith(id)), list);
    }
  }

  @Test
  void saysSoWhenTheWorkbenchHasNoDisplay() throws Exception {
    Command.Ended ended =
        product.quasitree("workbench").with("DISPLAY", "").with("WAYLAND_DISPLAY", "").run();
    assertEquals(1, ended.code());
    assertTrue(ended.err().contains("needs a graphical display"), ended.err());
  }

  private static Map<Path, Object> dates() throws IOException {
    Map<Path, Object> dates = new HashMap<>();
    for (Path file : Built.files(product.home())) {
      dates.put(file, Files.getLastModifiedTime(file));
    }
    return dates;
  }
}
