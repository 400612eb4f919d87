package org.quasitree.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quasitree.io.ImportContext;
import org.quasitree.io.Importer;
import org.quasitree.io.Location;
import org.quasitree.io.Match;
import org.quasitree.io.Sample;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.model.Source;

class DataReaderTest {
  private final NetworkBuilder builder = new NetworkBuilder();
  private final Diagnostics diagnostics = new Diagnostics();
  private final Path file;

  DataReaderTest(@TempDir Path folder) throws IOException {
    file = Files.writeString(folder.resolve("f.two"), "A 1\n\nB x\nA 2\nC 3\n");
  }

  /** An importer's read method alone. */
  private interface Body {
    void read(ImportContext context) throws IOException;
  }

  private static ImporterEntry entry(String id, Callable<Object> factory) {
    return new ImporterEntry(id, id, List.of(id), "com.example." + id, false, false, factory);
  }

  private static ImporterEntry entry(String id, Supplier<Match> match, Body body) {
    return entry(
        id,
        () ->
            new Importer() {
              @Override
              public Match recognise(Sample sample) {
                return match.get();
              }

              @Override
              public void read(ImportContext context) throws IOException {
                body.read(context);
              }
            });
  }

  private static ImporterEntry claiming(String id, Match match) {
    return entry(id, () -> match, context -> {});
  }

  private DataReader reader(ImporterEntry... entries) {
    return new DataReader(
        ImporterRegistry.of(List.of(entries)), builder, diagnostics, ReadMonitor.NONE);
  }

  private String winner(ImporterEntry... entries) {
    return reader(entries)
        .read(file, ReadOptions.NONE, null)
        .map(read -> read.importer().id())
        .orElse("");
  }

  private void assertMessages(String... messages) {
    String folder = file.getParent() + file.getFileSystem().getSeparator();
    assertEquals(
        List.of(messages),
        diagnostics.lines().stream().map(line -> line.replace(folder, "")).toList());
  }

  @Test
  void theSurestImporterWinsAndTheExtensionBreaksATie() {
    assertEquals("one", winner(claiming("one", Match.CERTAIN), claiming("two", Match.LIKELY)));
    assertEquals("two", winner(claiming("one", Match.LIKELY), claiming("two", Match.LIKELY)));
    assertMessages();
  }

  @Test
  void aTieThatRemainsIsLeftToTheUser() {
    ImporterEntry[] rivals = {claiming("a", Match.LIKELY), claiming("b", Match.LIKELY)};
    assertEquals("", winner(rivals));
    assertMessages(
        "f.two:1:1: error: both a (bundle com.example.a) and b (bundle com.example.b) claim this file; to choose an importer, use --importer ID (after include: as ID)");
    assertTrue(reader(rivals).read(file, ReadOptions.NONE.withImporter("b"), null).isPresent());
  }

  @Test
  void aBrokenContributorIsNamedOnceAndTheOthersWork() {
    DataReader reader =
        reader(
            entry(
                "absent",
                () -> {
                  throw new NoClassDefFoundError("Gone");
                }),
            entry(
                "rude",
                () -> {
                  throw new IllegalStateException("no");
                },
                context -> {}),
            claiming("good", Match.POSSIBLE));
    assertTrue(reader.read(file, ReadOptions.NONE, null).isPresent());
    assertTrue(reader.read(file, ReadOptions.NONE, null).isPresent());
    assertMessages(
        "f.two: warning: the importer absent of bundle com.example.absent cannot be loaded: NoClassDefFoundError: Gone",
        "f.two: warning: the importer rude of bundle com.example.rude failed while looking at this file: IllegalStateException: no");
  }

  @Test
  void anImporterThatThrowsWhileReadingIsNamed() {
    winner(
        entry(
            "rude",
            () -> Match.CERTAIN,
            context -> {
              throw new ArithmeticException("/ by zero");
            }));
    assertMessages(
        "f.two:1:1: error: the importer rude of bundle com.example.rude failed: ArithmeticException: / by zero");
  }

  @Test
  void anImporterThatWaitsToBeAskedIsNotLoaded() {
    Callable<Object> never =
        () -> {
          throw new IOException("loaded");
        };
    assertEquals(
        "good",
        winner(
            new ImporterEntry("shy", "", List.of(), "b", true, false, never),
            claiming("good", Match.LIKELY)));
    assertMessages();
  }

  @Test
  void readingGoesOnAfterABadLine() {
    Body body =
        context ->
            context
                .input()
                .forEachLine(line -> builder.demand(builder.node(line.word(0)), line.number(1)));
    winner(entry("list", () -> Match.CERTAIN, body));
    assertMessages(
        "f.two:3:3: error: \"x\" is not a number",
        "f.two:4:1: error: node A is given a range twice; the first is at f.two:1");
    assertEquals(5, builder.nodeOrigin(builder.findNode("C")).line());
  }

  @Test
  void aCompanionIsDeclaredAndBlamedEvenWhenItIsMissing() {
    DataReader reader =
        reader(
            entry(
                "pair",
                () -> Match.CERTAIN,
                context -> context.companion("other").forEachLine(line -> {})));
    reader.read(file, ReadOptions.NONE, null);
    assertEquals(List.of(file, file.resolveSibling("other")), reader.filesRead());
    assertMessages("other: error: cannot read the file: no such file");
  }

  @Test
  void aMissingFileIsBlamedOnTheLineThatAsksForIt() {
    reader()
        .read(file.resolveSibling("gone"), ReadOptions.NONE, Location.of(Source.of("m.gnet"), 3));
    assertMessages("m.gnet:3:1: error: cannot read gone: no such file");
  }

  @Test
  void cancellingStopsAnImporterThatNeverAsks() throws IOException {
    Files.writeString(file, "line\n".repeat(100_000));
    List<Double> seen = new ArrayList<>();
    ReadMonitor monitor =
        new ReadMonitor() {
          @Override
          public void progress(Path path, double fraction) {
            seen.add(fraction);
          }

          @Override
          public boolean isCancelled() {
            return seen.stream().anyMatch(fraction -> fraction > 0.5);
          }
        };
    ImporterEntry entry =
        entry("all", () -> Match.CERTAIN, context -> context.input().forEachLine(line -> {}));
    DataReader reader =
        new DataReader(ImporterRegistry.of(List.of(entry)), builder, diagnostics, monitor);
    assertThrows(CancellationException.class, () -> reader.read(file, ReadOptions.NONE, null));
    assertTrue(Collections.max(seen) < 0.8, seen::toString);
    assertMessages();
  }

  @Test
  void aMessageCannotCarryTerminalCodesOrLineBreaks() {
    diagnostics.error(Location.of(Source.of("f"), 1), "a\n" + (char) 27 + "[2J");
    assertMessages("f:1:1: error: a\\n\\x1b[2J");
  }
}
