package org.quasitree.editor.assist;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.quasitree.editor.Pictures;
import org.quasitree.io.read.ImporterRegistry;
import org.quasitree.lang.Draft;
import org.quasitree.lang.syntax.Spelling;

/** What could be written in an include. */
final class IncludeCandidates {
  private IncludeCandidates() {}

  /** Returns the files and folders in the folder that the typed start of a path leads to. */
  static Stream<Candidate> paths(Path includer, String typed) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1).replaceFirst("^\"", "");
    File[] entries =
        Draft.resolve(includer, folder + ".")
            .map(path -> path.toFile().listFiles())
            .orElse(new File[0]);
    return Stream.of(entries)
        .filter(entry -> !entry.getName().startsWith(".") && !entry.getName().endsWith(".layout"))
        .filter(entry -> !entry.equals(includer.toFile()))
        .sorted(Comparator.comparing(File::isDirectory).thenComparing(File::getName))
        .map(entry -> path(folder + entry.getName(), entry.isDirectory()));
  }

  static Stream<Candidate> importers() {
    return ImporterRegistry.installed().list().stream()
        .map(entry -> new Candidate(word(entry.id()), entry.name(), Pictures.KEYWORD));
  }

  private static Candidate path(String path, boolean folder) {
    return folder
        ? new Candidate(Spelling.quote(path + "/"), "folder", Pictures.FILE, 1)
        : new Candidate(Spelling.quote(path), "", Pictures.FILE);
  }

  private static String word(String id) {
    return Spelling.isWord(id) ? id : Spelling.quote(id);
  }
}
