package org.quasitree.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the sources are, and what the build has made of them. */
final class Built {
  static final Path ROOT = Path.of(System.getProperty("quasitree.root"));
  static final String MAVEN_VERSION = System.getProperty("quasitree.version");
  static final String VERSION = MAVEN_VERSION.replace("-SNAPSHOT", "");
  static final Path SITE = ROOT.resolve("releng/org.quasitree.site/target/repository");
  static final Path SITE_ZIP = SITE.resolveSibling("quasitree-site-" + VERSION + ".zip");
  static final Path PRODUCT_REPOSITORY =
      ROOT.resolve("releng/org.quasitree.product/target/repository");
  static final Path PROBE =
      ROOT.resolve(
          "releng/org.quasitree.probe/target/org.quasitree.probe-" + MAVEN_VERSION + ".jar");

  private Built() {}

  static Path archive(String platform) {
    return PRODUCT_REPOSITORY.resolveSibling("products/quasitree-" + VERSION + "-" + platform);
  }

  /** Copies the checkout without anything that has been built in it. */
  static Path copySources(Path folder) throws Exception {
    Files.createDirectories(folder);
    Path tar = folder.resolveSibling("sources.tar");
    new Command(
            ROOT, "tar", "cf", tar, "--exclude=target", "--exclude=.git", "--exclude=.build", ".")
        .output();
    new Command(folder, "tar", "xf", tar).output();
    return folder;
  }

  /** Returns the files under a folder, in order. */
  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
