package org.quasitree.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.cli.Syntax.Operands;
import org.quasitree.io.DecimalMark;
import org.quasitree.io.grid.ColumnChoice;
import org.quasitree.io.read.ImporterRegistry;
import org.quasitree.io.read.ReadOptions;
import org.quasitree.io.text.Pipes;
import org.quasitree.run.ModelFiles;

/** The files of a model, and how to read them. */
final class InputOptions {
  static final Operands FILES =
      new Operands(
          "FILE",
          1,
          Integer.MAX_VALUE,
          "A .gnet model or a data file. Several make one model; - is standard input.");

  private static final Option IMPORTER =
      Syntax.option(
          "importer", "ID", "Read the files with this importer; see \"quasitree importers\".");
  private static final Option ENCODING =
      Syntax.option("encoding", "NAME", "Read text in this encoding, such as windows-1250.");
  private static final Option DECIMAL =
      Syntax.option("decimal", "point|comma", "The decimal mark of the numbers in tables.");
  private static final Option COLUMN =
      Syntax.repeated(
          "column",
          "COLUMN=HEADING",
          "Read this heading of a table as that column, as in cost=trans_cost. It repeats.");

  static final List<Option> OPTIONS = List.of(IMPORTER, ENCODING, DECIMAL, COLUMN);

  private final @Nullable String importer;
  private final @Nullable String encoding;
  private final @Nullable String decimal;
  private final List<String> columns;
  private final List<String> files;

  InputOptions(CommandLine line) {
    importer = line.getOptionValue(IMPORTER);
    encoding = line.getOptionValue(ENCODING);
    decimal = line.getOptionValue(DECIMAL);
    columns = Arguments.values(line, COLUMN);
    files = line.getArgList();
  }

  /** Returns the files, once any pipes among them have been read to their ends. */
  ModelFiles files() throws UsageException {
    ReadOptions options = withColumns(new ReadOptions(importer(), encoding(), decimal()));
    List<Path> paths = new ArrayList<>();
    for (String file : files) {
      paths.add(Arguments.path("a file's name", file));
    }
    if (paths.stream().filter(Pipes::isStandardInput).count() > 1) {
      throw new UsageException("standard input can be read only once");
    }
    if (!columns.isEmpty()
        && files.stream().allMatch(file -> file.endsWith(ModelFiles.EXTENSION))) {
      throw new UsageException(
          "--column is for tables on the command line; in a model, write column COLUMN \"HEADING\" after the include");
    }
    new LinkedHashSet<>(paths).forEach(Pipes::drain);
    return new ModelFiles(paths, options);
  }

  private ReadOptions withColumns(ReadOptions given) throws UsageException {
    ReadOptions options = given;
    for (String choice : columns) {
      int sign = choice.indexOf('=');
      if (sign <= 0 || choice.substring(sign + 1).isBlank()) {
        throw Arguments.invalid("--column", "COLUMN=HEADING, such as cost=trans_cost", choice);
      }
      String column = choice.substring(0, sign).strip().toLowerCase(Locale.ROOT);
      Optional<String> fault = ColumnChoice.fault(column);
      if (fault.isPresent()) {
        throw new UsageException(fault.get());
      }
      options = options.withColumn(column, choice.substring(sign + 1));
    }
    return options;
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
