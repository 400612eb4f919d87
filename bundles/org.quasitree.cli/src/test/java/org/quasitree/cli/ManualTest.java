package org.quasitree.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each page of the manual in an empty folder. A fenced block with a file's name after its
 * language is saved under that name. Each {@code gnet} block must be a model without errors, unless
 * a command on the page shows its error. Each {@code console} block is a {@link Transcript}.
 */
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("^( *)```(\\w*) *(\\S*)\\n(.*?)^\\1```", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)(#[^)]*)?\\)");

  static List<String> pages() throws IOException {
    List<String> pages = new ArrayList<>(List.of("README.md"));
    for (String file : Fixtures.filesBelow(Fixtures.CHECKOUT.resolve("docs"))) {
      if (file.endsWith(".md")) {
        pages.add("docs/" + file);
      }
    }
    return pages;
  }

  /** The importer tutorial needs an installation, so the installation tests follow it. */
  static List<String> pagesForTheCommandLine() throws IOException {
    return pages().stream().filter(page -> !page.endsWith("writing-an-importer.md")).toList();
  }

  @ParameterizedTest
  @MethodSource("pagesForTheCommandLine")
  void everyModelAndCommandWorksAsShown(String page, @TempDir Path folder) throws Exception {
    String text = read(page);
    List<Path> models = new ArrayList<>();
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      String language = block.group(2);
      String name = block.group(3);
      String content = block.group(4).indent(-block.group(1).length());
      if (language.equals("console")) {
        new Transcript(folder).follow(content);
      } else if (language.equals("gnet") || !name.isEmpty()) {
        String file = name.isEmpty() ? "model-" + block.start() + ".gnet" : name;
        Path saved = Fixtures.write(folder, file, content.stripTrailing());
        Pattern shownError = Pattern.compile(Pattern.quote(file) + ":\\d+:\\d+: error");
        if (language.equals("gnet") && !shownError.matcher(text).find()) {
          models.add(saved);
        }
      }
    }
    for (Path model : models) {
      Outcome outcome = Outcome.of("solve", model);
      assertTrue(List.of(0, 3, 4).contains(outcome.exit()), page + ": " + outcome.err());
      assertEquals(0, Outcome.of("check", model).exit(), page + ": " + model.getFileName());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFile(String page) throws IOException {
    String prose = BLOCK.matcher(read(page)).replaceAll("");
    for (MatchResult link : LINK.matcher(prose).results().toList()) {
      Path target = Fixtures.CHECKOUT.resolve(page).resolveSibling(link.group(1));
      assertTrue(Files.exists(target), page + " links to " + link.group(1));
    }
  }

  private static String read(String page) throws IOException {
    return Files.readString(Fixtures.CHECKOUT.resolve(page)).replace("\r\n", "\n");
  }
}
