package org.quasitree.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.quasitree.io.Importer;

/**
 * An importer's registration. None of the importer's code is loaded until the factory is called.
 *
 * @param id what users give to {@code --importer} and to {@code as}
 * @param name the format's name, for people
 * @param extensions the usual endings of its files, in lower case and without the dot
 * @param bundle the symbolic name of the bundle that contributes it
 * @param onlyWhenAsked whether it is never asked to recognise a file
 * @param generatedNames whether programs write the names, so that none is a typing mistake
 * @param factory makes a new instance of the importer
 */
public record ImporterEntry(
    String id,
    String name,
    List<String> extensions,
    String bundle,
    boolean onlyWhenAsked,
    boolean generatedNames,
    Callable<Object> factory) {

  /** Reads an {@code importer} element, whose missing attributes are empty. */
  static ImporterEntry of(
      Function<String, String> attributes, String bundle, Callable<Object> factory) {
    String given = attributes.apply("id").strip();
    String id = given.isEmpty() ? bundle : given;
    String name = attributes.apply("name").strip();
    List<String> extensions = new ArrayList<>();
    for (String extension : attributes.apply("extensions").split("[,\\s]+")) {
      if (!extension.isEmpty()) {
        extensions.add(extension.substring(extension.indexOf('.') + 1).toLowerCase(Locale.ROOT));
      }
    }
    return new ImporterEntry(
        id,
        name.isEmpty() ? id : name,
        List.copyOf(extensions),
        bundle,
        Boolean.parseBoolean(attributes.apply("onlyWhenAsked")),
        Boolean.parseBoolean(attributes.apply("generatedNames")),
        factory);
  }

  /** Returns why the importer cannot be loaded, or nothing if it can. This loads its code. */
  public Optional<String> fault() {
    try {
      create();
      return Optional.empty();
    } catch (ContributorFault e) {
      return Optional.of(e.getMessage());
    }
  }

  Importer create() throws ContributorFault {
    try {
      if (factory.call() instanceof Importer importer) {
        return importer;
      }
    } catch (Exception | LinkageError e) {
      throw new ContributorFault(this, "cannot be loaded", e);
    }
    throw new ContributorFault(this, "cannot be loaded: its class is not an Importer");
  }

  boolean hasExtensionOf(String fileName) {
    String lower = fileName.toLowerCase(Locale.ROOT);
    for (String end : extensions) {
      if (lower.endsWith("." + end) || lower.endsWith("." + end + ".gz")) {
        return true;
      }
    }
    return false;
  }
}
