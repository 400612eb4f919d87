package org.quasitree.run;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.quasitree.io.Location;
import org.quasitree.io.read.Diagnostics;
import org.quasitree.lang.Model;
import org.quasitree.model.Source;
import org.quasitree.run.results.FileErrors;

/** Finds the models of a folder, without reading their data files. */
public final class ModelFinder {
  private ModelFinder() {}

  /**
   * Returns, in the order of their paths, the {@code .gnet} files under a folder that no other
   * includes. Hidden files and folders are passed over, and links to folders are not followed. Of
   * files that only include each other the first counts, so that their error is seen.
   *
   * @param diagnostics gets an error for each folder that cannot be read
   */
  public static List<Path> roots(Path folder, Diagnostics diagnostics) {
    List<Path> files = files(folder, diagnostics);
    Set<Path> included = new HashSet<>();
    for (Path file : files) {
      addIncluded(file, included);
    }
    Set<Path> roots = new TreeSet<>();
    Set<Path> reached = new HashSet<>();
    for (Path file : files) {
      if (!included.contains(identity(file))) {
        roots.add(file);
        addIncluded(file, reached);
      }
    }
    for (Path file : files) {
      if (!roots.contains(file) && !reached.contains(identity(file)) && includesItself(file)) {
        roots.add(file);
        addIncluded(file, reached);
      }
    }
    return List.copyOf(roots);
  }

  private static boolean includesItself(Path file) {
    Set<Path> parts = new HashSet<>();
    addIncluded(file, parts);
    return parts.contains(identity(file));
  }

  /** Adds what a file includes, directly or through other models. */
  private static void addIncluded(Path file, Set<Path> found) {
    Deque<Path> open = new ArrayDeque<>(List.of(file));
    while (!open.isEmpty()) {
      for (Path part : Model.includes(open.remove())) {
        if (found.add(identity(part)) && part.toString().endsWith(ModelFiles.EXTENSION)) {
          open.add(part);
        }
      }
    }
  }

  private static List<Path> files(Path folder, Diagnostics diagnostics) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = entry.getFileName().toString();
        if (name.startsWith(".")) {
          continue;
        }
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          found.addAll(files(entry, diagnostics));
        } else if (name.endsWith(ModelFiles.EXTENSION) && Files.isRegularFile(entry)) {
          found.add(entry);
        }
      }
    } catch (IOException e) {
      diagnostics.error(
          Location.of(Source.of(folder.toString())), "cannot be read: " + FileErrors.reason(e));
    }
    Collections.sort(found);
    return found;
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
