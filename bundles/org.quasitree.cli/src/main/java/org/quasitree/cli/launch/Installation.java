package org.quasitree.cli.launch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;

/** The folder that Quasitree runs from, and the bundles that p2 has installed there. */
public final class Installation {
  /** The system property in which the start scripts name the folder. */
  static final String HOME = "quasitree.home";

  private static final String BUNDLE_LIST =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  private final Path home;
  private final List<InstalledBundle> bundles = new ArrayList<>();

  Installation(Path home) throws IOException {
    this.home = home;
    for (String line : Files.readAllLines(home.resolve(BUNDLE_LIST))) {
      String[] fields = line.split(",");
      if (!line.startsWith("#") && fields.length >= 3) {
        bundles.add(new InstalledBundle(fields[0], locate(fields[2])));
      }
    }
  }

  /** Returns the installation that the start script named. */
  static Installation current() throws IOException {
    String home = System.getProperty(HOME);
    if (home == null) {
      throw new IOException("this is not an installation of Quasitree; use the quasitree command");
    }
    return new Installation(Path.of(home).toAbsolutePath().normalize());
  }

  /** Returns Quasitree's version, such as {@code 1.2.0}. */
  public static String version() {
    ClassLoader loader = Installation.class.getClassLoader();
    try {
      for (var urls = loader.getResources("META-INF/MANIFEST.MF"); urls.hasMoreElements(); ) {
        try (InputStream in = urls.nextElement().openStream()) {
          var headers = new Manifest(in).getMainAttributes();
          if ("org.quasitree.cli".equals(headers.getValue("Automatic-Module-Name"))) {
            return headers.getValue("Bundle-Version").replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "unknown";
  }

  /** Returns the command that starts the Java that is running now. */
  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  Path home() {
    return home;
  }

  List<InstalledBundle> bundles() {
    return bundles;
  }

  InstalledBundle bundle(String name) throws IOException {
    for (InstalledBundle bundle : bundles) {
      if (bundle.name().equals(name)) {
        return bundle;
      }
    }
    throw new IOException(home + " has no bundle " + name);
  }

  /** A location is a URI, relative to the installation unless it has a scheme. */
  private Path locate(String location) {
    URI uri = URI.create(location.replace(" ", "%20"));
    return uri.isAbsolute()
        ? Path.of(URI.create(uri.toASCIIString()))
        : home.resolve(uri.getPath());
  }
}
