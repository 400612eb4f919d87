import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.quasitree.importers.mps.MpsWriter;
import org.quasitree.io.read.Diagnostic;
import org.quasitree.io.read.ReadMonitor;
import org.quasitree.io.read.ReadOptions;
import org.quasitree.lang.Built;
import org.quasitree.lang.GnetWriter;
import org.quasitree.lang.Model;
import org.quasitree.lang.Scenario;
import org.quasitree.model.Network;

/**
 * A Jazzer target for every parser. Any bytes must give either diagnostics or a network, and a
 * network must read back from both formats that we write.
 */
public final class ParserFuzzer {
  /** An input may rightly ask for 50 million arcs, so work is cancelled after this many polls. */
  private static final int MOST_POLLS = 40;

  private static final int MOST_WRITTEN = 200;
  private static final String FORMAT = System.getProperty("fuzz.format");
  private static final Path FOLDER = Path.of(System.getProperty("fuzz.folder"));

  private ParserFuzzer() {}

  /** Is called by Jazzer with each input. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Path file = Files.write(FOLDER.resolve(FORMAT.equals("gnet") ? "input.gnet" : "input"), input);
    if (!Model.includes(file).stream().allMatch(ParserFuzzer::isOwnFile)) {
      return;
    }
    ReadOptions options = ReadOptions.NONE.withImporter(FORMAT.equals("any") ? null : FORMAT);
    try {
      Model model = Model.load(List.of(file), options, impatient());
      for (Scenario scenario : model.scenarios()) {
        check(model.build(scenario.name(), Map.of(), impatient()));
      }
    } catch (CancellationException e) {
      // Noticing the cancellation is all that such an input has to show.
    }
  }

  private static boolean isOwnFile(Path path) {
    return path.toAbsolutePath().normalize().startsWith(FOLDER.toAbsolutePath());
  }

  private static void check(Built built) throws IOException {
    for (Diagnostic diagnostic : built.diagnostics().list()) {
      // The reader contains an importer's exception, and reports it in these words.
      if (diagnostic.message().startsWith("the importer ")) {
        throw new AssertionError(diagnostic.message().replaceAll("[0-9]+", "N"));
      }
    }
    if (built.network().isEmpty() != built.diagnostics().hasErrors()) {
      throw new AssertionError("there must be either a network or an error");
    }
    Network network = built.network().orElse(null);
    if (network != null && network.nodeCount() + network.arcCount() <= MOST_WRITTEN) {
      readBack(network);
    }
  }

  private static void readBack(Network network) throws IOException {
    Path gnet = FOLDER.resolve("copy.gnet");
    Path mps = FOLDER.resolve("copy.mps");
    List<String> notes;
    try (Writer gnetOut = Files.newBufferedWriter(gnet);
        Writer mpsOut = Files.newBufferedWriter(mps)) {
      GnetWriter.write(network, gnetOut);
      notes = MpsWriter.write(network, mpsOut);
    }
    boolean lossy = notes.stream().anyMatch(note -> note.contains("1e30"));
    for (Path copy : lossy ? List.of(gnet) : List.of(gnet, mps)) {
      Built again =
          Model.load(List.of(copy), ReadOptions.NONE, ReadMonitor.NONE)
              .build("base", Map.of(), ReadMonitor.NONE);
      if (again.network().filter(read -> read.nodeCount() == network.nodeCount()).isEmpty()) {
        throw new AssertionError(copy + " does not read back: " + again.diagnostics().lines());
      }
    }
  }

  private static ReadMonitor impatient() {
    return new ReadMonitor() {
      private int polls;

      @Override
      public boolean isCancelled() {
        return ++polls > MOST_POLLS;
      }
    };
  }
}
