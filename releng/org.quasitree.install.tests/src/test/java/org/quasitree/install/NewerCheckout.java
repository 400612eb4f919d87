package org.quasitree.install;

import java.nio.file.Path;

/** A copy of the checkout that {@code releng/set-version} has taken to the next minor version. */
record NewerCheckout(Path root, String version) {
  static NewerCheckout in(Path scratch) throws Exception {
    Path root = Built.copySources(scratch.resolve("newer"));
    String[] parts = Built.VERSION.split("\\.");
    String version = parts[0] + "." + (Integer.parseInt(parts[1]) + 1) + ".0";
    new Command(scratch, root.resolve("releng/set-version"), version).output();
    return new NewerCheckout(root, version);
  }

  Path buildSite() throws Exception {
    new Command(
            root,
            root.resolve("releng/mvn"),
            "-B",
            "-q",
            "package",
            "-Dquasitree.quick",
            "-pl",
            "releng/org.quasitree.site",
            "-am")
        .output();
    return root.resolve("releng/org.quasitree.site/target/repository");
  }
}
