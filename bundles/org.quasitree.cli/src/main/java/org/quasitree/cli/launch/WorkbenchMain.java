package org.quasitree.cli.launch;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** The workbench's JVM: runs Eclipse, and passes a restart request on to {@link Workbench}. */
public final class WorkbenchMain {
  private static final String EXIT_CODE = "eclipse.exitcode";
  private static final String EXIT_DATA = "eclipse.exitdata";

  private WorkbenchMain() {}

  /** Takes the file for the request, and then Eclipse's arguments. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    hideRestartRequests();
    Class<?> launcher = Class.forName("org.eclipse.equinox.launcher.Main");
    Object arguments = Arrays.copyOfRange(args, 1, args.length);
    Object eclipse = launcher.getConstructor().newInstance();
    int code = (Integer) launcher.getMethod("run", String[].class).invoke(eclipse, arguments);
    if (isRestart(code)) {
      Files.writeString(Path.of(args[0]), System.getProperty(EXIT_DATA, ""));
    }
    System.exit(code);
  }

  /** Eclipse exits with 23 to start again as before, and with 24 to start with new arguments. */
  static boolean isRestart(int code) {
    return code == 23 || code == 24;
  }

  /** Finding no native launcher to hand a request to, Eclipse would print it. */
  private static void hideRestartRequests() {
    System.setOut(
        new PrintStream(System.out, true) {
          @Override
          public void println(@Nullable String line) {
            if (!isRestart(Integer.getInteger(EXIT_CODE, 0))
                || !System.getProperty(EXIT_DATA, "").equals(line)) {
              super.println(line);
            }
          }
        });
  }
}
