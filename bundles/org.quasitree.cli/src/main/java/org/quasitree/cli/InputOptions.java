package org.quasitree.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.DecimalMark;
import org.quasitree.io.read.ImporterRegistry;
import org.quasitree.io.read.ReadOptions;
import org.quasitree.run.ModelFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of a model, and how to read them. */
final class InputOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A .gnet model or a data file. Several make one model.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--importer",
      paramLabel = "ID",
      description = "Read the files with this importer; see \"quasitree importers\".")
  private @Nullable String importer;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Read text in this encoding, such as windows-1250.")
  private @Nullable String encoding;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark of the numbers in tables.")
  private @Nullable String decimal;

  ModelFiles files() throws UsageException {
    List<Path> paths = new ArrayList<>();
    for (String file : files) {
      paths.add(Arguments.path("a file's name", file));
    }
    return new ModelFiles(paths, new ReadOptions(importer(), encoding(), decimal()));
  }

  private @Nullable String importer() throws UsageException {
    String id = importer;
    if (id != null && !id.equals("gnet")) {
      ImporterRegistry registry = ImporterRegistry.installed();
      if (registry.find(id).isEmpty()) {
        throw new UsageException(registry.unknown(id));
      }
    }
    return id;
  }

  private @Nullable Charset encoding() throws UsageException {
    String name = encoding;
    if (name == null) {
      return null;
    }
    return ReadOptions.encodingNamed(name)
        .orElseThrow(
            () -> Arguments.invalid("--encoding", "a name such as utf-8 or windows-1252", name));
  }

  private @Nullable DecimalMark decimal() throws UsageException {
    String mark = decimal;
    if (mark == null) {
      return null;
    }
    return switch (mark) {
      case "point" -> DecimalMark.POINT;
      case "comma" -> DecimalMark.COMMA;
      default -> throw Arguments.invalid("--decimal", "point or comma", mark);
    };
  }
}
