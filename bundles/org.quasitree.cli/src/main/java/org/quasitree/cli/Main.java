package org.quasitree.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import org.quasitree.cli.launch.Installation;
import org.quasitree.run.OutOfMemory;
import org.quasitree.run.UnknownVariantException;

/** The entry to the command line. */
public final class Main {
  private Main() {}

  /** Runs a command and ends the process with its exit code. */
  public static void main(String[] args) {
    Rehearsal.startFor(List.of(args));
    Interrupt interrupt = new Interrupt(true);
    Console console =
        new Console(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("quasitree.terminal"),
            interrupt);
    int code = run(List.of(args), console);
    interrupt.end(code);
    System.exit(code);
  }

  /** Runs a command. Whatever goes wrong, the user gets a message and no stack trace. */
  static int run(List<String> args, Console console) {
    try {
      Exit exit = dispatch(args, console);
      console.finish();
      return exit.code();
    } catch (OutOfMemoryError e) {
      console.error(OutOfMemory.message());
      return Exit.ERROR.code();
    } catch (Console.OutputFailure e) {
      if (!e.isClosedPipe()) {
        console.error("standard output cannot be written: " + e.getMessage());
      }
      return Exit.ERROR.code();
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      console.internalError(e);
      return Exit.FAILED.code();
    }
  }

  private static Exit dispatch(List<String> args, Console console) {
    Commands commands = new Commands(console);
    String help = "quasitree --help";
    try {
      if (args.isEmpty()) {
        console.note(commands.overview());
        return Exit.USAGE;
      }
      String first = args.get(0);
      List<String> rest = args.subList(1, args.size());
      if (AmplCommand.isCalled(args)) {
        return AmplCommand.run(args, console);
      }
      if (List.of("--version", "-V", "-v").contains(first)) {
        console.print("quasitree " + Installation.version());
        return Exit.OK;
      }
      if (List.of("--help", "-h", "help").contains(first)) {
        console.print(rest.isEmpty() ? commands.overview() : commands.usage(rest.get(0)));
        return Exit.OK;
      }
      Action action = commands.named(first);
      help = "quasitree " + first + " --help";
      if (Syntax.asksForHelp(rest)) {
        console.print(commands.usage(first));
        return Exit.OK;
      }
      return action.run(action.syntax().parse(rest));
    } catch (UsageException | UnknownVariantException e) {
      console.error(String.valueOf(e.getMessage()));
    }
    console.note("Run \"" + help + "\" for the usage.");
    return Exit.USAGE;
  }
}
