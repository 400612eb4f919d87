package org.quasitree.run.results;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.quasitree.io.Location;
import org.quasitree.io.read.Diagnostic;
import org.quasitree.model.Source;

/** Puts a failure of the file system into words; the JDK's own message is often only a path. */
public final class FileErrors {
  private FileErrors() {}

  /** Returns the error for a failed write, at the file that failed if the failure names it. */
  public static Diagnostic cannotWrite(Path meant, IOException failure) {
    String file = failure instanceof FileSystemException known ? known.getFile() : null;
    Source source = Source.of(file != null ? file : meant.toString());
    return Diagnostic.error(Location.of(source), "cannot be written: " + reason(failure));
  }

  /** Returns the cause, such as "permission denied". */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a folder is needed, but this is a file";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? failure.getClass().getSimpleName()
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
