package org.quasitree.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A page of the manual, as the fenced blocks in it. */
record Page(String text) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?([^\\n]*)\\n(.*?)^```$");

  /** A block, with the name that follows its language, if any. */
  record Block(String language, String file, String text) {}

  static Page read(String name) throws IOException {
    return new Page(Files.readString(Built.ROOT.resolve("docs").resolve(name)));
  }

  List<Block> blocks() {
    return BLOCK
        .matcher(text)
        .results()
        .map(match -> new Block(match.group(1), match.group(2), match.group(3)))
        .toList();
  }

  List<Block> blocks(String language) {
    return blocks().stream().filter(block -> block.language().equals(language)).toList();
  }

  /** Saves each named block, as a reader would. */
  void saveFiles(Path folder) throws IOException {
    for (Block block : blocks()) {
      if (!block.file().isEmpty()) {
        Path file = folder.resolve(block.file());
        Files.createDirectories(file.getParent());
        Files.writeString(file, block.text());
      }
    }
  }
}
