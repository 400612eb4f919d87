package org.quasitree.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./quasitree}, in a checkout that has never been built. */
class CheckoutTest {
  @TempDir Path scratch;

  @Test
  void buildsOnceForTwoCallersAndAgainOnlyWhenASourceChanges() throws Exception {
    Path root = Built.copySources(scratch.resolve("fresh checkout"));
    Path link = Files.createSymbolicLink(scratch.resolve("quasitree"), root.resolve("quasitree"));
    Files.writeString(scratch.resolve("pipe.gnet"), Models.PIPE);

    Command one = new Command(scratch, link, "solve", "pipe.gnet", "--json").start();
    Command other = new Command(scratch, link, "solve", "pipe.gnet", "--json").start();
    int builds = 0;
    for (Command.Ended ended : List.of(one.await().succeeded(), other.await().succeeded())) {
      assertTrue(ended.out().startsWith("{"), ended.out());
      Models.assertPipeCost(ended.out());
      builds += ended.err().contains("building") ? 1 : 0;
    }
    assertEquals(1, builds);

    Files.writeString(root.resolve("README.md"), "Not a source of the product.");
    assertEquals("", new Command(scratch, link, "--version").run().succeeded().err());

    Files.writeString(root.resolve("bundles/pom.xml"), "broken");
    Command.Ended broken = new Command(scratch, link, "--version").run();
    assertEquals(1, broken.code());
    assertEquals("", broken.out());
    assertTrue(broken.err().contains("the build failed"), broken.err());
  }
}
