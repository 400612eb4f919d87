package org.quasitree.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quasitree.run.Models.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quasitree.io.read.Diagnostics;

class ModelFinderTest {
  @Test
  void includedAndHiddenFilesAreNoModels(@TempDir Path dir) throws IOException {
    write(dir, "a/part.gnet", "include \"../leaf.gnet\"");
    write(dir, "leaf.gnet");
    write(dir, "._plan.gnet");
    write(dir, ".history/plan.gnet");
    Path plan = write(dir, "plan.gnet", "broken line", "include \"./a/part.gnet\"");
    Path other = write(dir, "z/other.gnet", "# include \"../plan.gnet\"");
    assertEquals(List.of(plan, other), ModelFinder.roots(dir, new Diagnostics()));
  }

  @Test
  void includesAreFollowedOutOfTheFolderAndBack(@TempDir Path dir) throws IOException {
    write(dir, "outside.gnet", "include \"project/part.gnet\"");
    write(dir, "project/part.gnet");
    Path plan = write(dir, "project/plan.gnet", "include \"../outside.gnet\"");
    assertEquals(List.of(plan), ModelFinder.roots(dir.resolve("project"), new Diagnostics()));
  }

  @Test
  void aRingOfIncludesIsStillBuiltOnce(@TempDir Path dir) throws IOException {
    write(dir, "a.gnet");
    Path ring = write(dir, "b.gnet", "include \"c.gnet\"");
    write(dir, "c.gnet", "include \"b.gnet\"", "include \"a.gnet\"");
    Path self = write(dir, "self.gnet", "include \"self.gnet\"");
    assertEquals(List.of(ring, self), ModelFinder.roots(dir, new Diagnostics()));
  }
}
