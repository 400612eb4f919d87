package org.quasitree.cli.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartPlanTest {
  @TempDir Path home;

  @BeforeEach
  void installTheCommandLine() throws IOException {
    install(
        "org.quasitree.cli",
        "Require-Bundle: org.quasitree.io;bundle-version=\"[1.0,2.0)\",org.eclipse.osgi\n"
            + "Import-Package: words;version=\"[4.7,5)\",extra;resolution:=\"optional\"");
    install("org.quasitree.io", "");
    install("org.eclipse.osgi", "");
    install("word.library", "Export-Package: other;uses:=\"a,b\",words");
    install("extra.library", "Export-Package: extra");
  }

  @Test
  void theFlatClassPathHoldsWhatIsNeededAndNoMore() throws IOException {
    StartPlan plan = StartPlan.of(new Installation(home));
    assertEquals("org.quasitree.cli.Main", plan.mainClass());
    assertEquals(
        List.of("org.quasitree.cli", "org.quasitree.io", "word.library"),
        plan.classPath().stream().map(InstalledBundle::name).toList());
  }

  @Test
  void someoneElsesImporterRunsInEquinox() throws IOException {
    Files.writeString(
        install("com.example.pipes", "").resolve("plugin.xml"),
        "<plugin><extension point=\"org.quasitree.io.importers\"/></plugin>");
    assertEquals(EquinoxMain.class.getName(), StartPlan.of(new Installation(home)).mainClass());
  }

  @Test
  void otherPlugInsDoNotSlowTheStart() throws IOException {
    Files.writeString(
        install("com.example.view", "").resolve("plugin.xml"),
        "<plugin><extension point=\"org.eclipse.ui.views\"/></plugin>");
    assertEquals("org.quasitree.cli.Main", StartPlan.of(new Installation(home)).mainClass());
  }

  private Path install(String name, String headers) throws IOException {
    Path folder = home.resolve("plugins").resolve(name);
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF")).resolve("MANIFEST.MF"),
        "Bundle-SymbolicName: " + name + "\n" + headers + "\n");
    Path configuration = home.resolve("configuration/org.eclipse.equinox.simpleconfigurator");
    Files.writeString(
        Files.createDirectories(configuration).resolve("bundles.info"),
        name + ",1.0.0,plugins/" + name + "/,4,false\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    return folder;
  }
}
