package org.quasitree.io.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.ImportException;
import org.quasitree.io.Location;
import org.quasitree.io.Match;
import org.quasitree.io.text.TextFile;
import org.quasitree.model.InvalidModelException;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.model.Source;

/**
 * Reads the files of one model into its builder. Whatever goes wrong becomes a diagnostic, except
 * that a {@link CancellationException} and an {@link OutOfMemoryError} pass through.
 */
public final class DataReader {
  private final NetworkBuilder builder;
  private final Diagnostics diagnostics;
  private final ReadMonitor monitor;
  private final Recogniser recogniser;
  private final Set<Path> files = new LinkedHashSet<>();

  /** The nodes that came first from a file in which people type the names. */
  private final BitSet typed = new BitSet();

  /** Makes a reader for one model. */
  public DataReader(
      ImporterRegistry registry,
      NetworkBuilder builder,
      Diagnostics diagnostics,
      ReadMonitor monitor) {
    this.builder = builder;
    this.diagnostics = diagnostics;
    this.monitor = monitor;
    recogniser = new Recogniser(registry, diagnostics);
  }

  /** Returns how sure the surest importer is of a file; no for one that cannot be read. */
  public Match claim(Path path, ReadOptions options) {
    try {
      return recogniser.surest(textFile(path, options));
    } catch (IOException e) {
      return Match.NO;
    }
  }

  /**
   * Reads a data file with the importer that the options name, or else the one that claims it.
   *
   * @param from where the file was asked for, which is blamed if it cannot be opened
   * @return how the file was read, or nothing if no importer got to read it
   */
  public Optional<Imported> read(Path path, ReadOptions options, @Nullable Location from) {
    TextFile file = textFile(path, options);
    ImporterEntry entry;
    try {
      file.sample();
      entry = recogniser.choose(file, options.importer());
    } catch (IOException e) {
      report(e, path, from);
      return Optional.empty();
    }
    int known = builder.nodeCount();
    Import context = new Import(this, file, options);
    run(entry, context, from);
    typed.set(known, builder.nodeCount(), !entry.generatedNames());
    return Optional.of(context.result(entry));
  }

  /** Returns a file to be read as text, with progress and warnings, and notes it as read. */
  public TextFile textFile(Path path, ReadOptions options) {
    files.add(path);
    return new TextFile(
        path, options.encoding(), fraction -> progress(path, fraction), diagnostics::warning);
  }

  /**
   * Reports a failure to read a file.
   *
   * @param from where the file was asked for, which is blamed unless the failure has its own place
   */
  public void report(IOException failure, Path path, @Nullable Location from) {
    if (failure instanceof ImportException fault) {
      add(Severity.ERROR, fault.location(), fault.getMessage());
    } else if (from == null) {
      diagnostics.error(
          Location.of(Source.of(path.toString())), "cannot read the file: " + reason(failure));
    } else {
      diagnostics.error(from, "cannot read " + path + ": " + reason(failure));
    }
  }

  /** Returns every file that was read or looked for, in the order of first use. */
  public List<Path> filesRead() {
    return List.copyOf(files);
  }

  /** Warns of node names in data files that may be typing mistakes, once the model is whole. */
  public void finish(Network network) {
    if (!typed.isEmpty() && !diagnostics.hasErrors()) {
      new TypingMistakes(network, builder::hasRange).report(typed, diagnostics);
    }
  }

  NetworkBuilder builder() {
    return builder;
  }

  void progress(Path path, double fraction) {
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
    monitor.progress(path, fraction);
  }

  /** Adds an importer's message, naming the cell as a spreadsheet does if it is about one. */
  void add(Severity severity, Location location, String message) {
    StringBuilder text = new StringBuilder();
    if (!location.source().sheet().isEmpty() && location.column() > 0) {
      for (int rest = location.column(); rest > 0; rest = (rest - 1) / 26) {
        text.insert(0, (char) ('A' + (rest - 1) % 26));
      }
      text.insert(0, "cell ").append(location.line()).append(": ");
    }
    diagnostics.add(new Diagnostic(severity, location, text + message));
  }

  private void run(ImporterEntry entry, Import context, @Nullable Location from) {
    Location start = Location.of(context.input().source(), 1);
    builder.at(start.source(), 1);
    try {
      entry.create().read(context);
    } catch (IOException e) {
      report(e, context.input().path(), from);
    } catch (UncheckedIOException e) {
      report(Objects.requireNonNull(e.getCause()), context.input().path(), from);
    } catch (InvalidModelException e) {
      diagnostics.error(start, String.valueOf(e.getMessage()));
    } catch (CancellationException e) {
      throw e;
    } catch (ContributorFault e) {
      diagnostics.error(start, e.getMessage());
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      diagnostics.error(start, new ContributorFault(entry, "failed", e).getMessage());
    }
  }

  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason != null ? reason : failure.getClass().getSimpleName();
  }
}
