package org.quasitree.io.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Manifest;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Finds importers without Equinox, in the same {@code plugin.xml} files that it would read. */
final class ClassPathImporters {
  /** Keys beside an element's attributes, which no attribute can have for its name. */
  private static final String BUNDLE = "#bundle";

  private static final String FAULT = "#fault";

  private ClassPathImporters() {}

  /** Returns the importers that a class loader sees. */
  static List<ImporterEntry> find(ClassLoader loader) {
    return entries(registrations(loader), loader);
  }

  /** Does the same for the class path, through its index if the start script has named one. */
  static List<ImporterEntry> findOwn(ClassLoader loader) {
    String index = System.getProperty(ImporterIndex.PROPERTY);
    if (index == null) {
      return find(loader);
    }
    Optional<List<Map<String, String>>> known = ImporterIndex.read(Path.of(index));
    if (known.isPresent()) {
      return entries(known.get(), loader);
    }
    List<Map<String, String>> found = registrations(loader);
    ImporterIndex.write(found, Path.of(index));
    return entries(found, loader);
  }

  private static List<ImporterEntry> entries(
      List<Map<String, String>> registrations, ClassLoader loader) {
    List<ImporterEntry> entries = new ArrayList<>();
    for (Map<String, String> attributes : registrations) {
      entries.add(
          ImporterEntry.of(
              name -> attributes.getOrDefault(name, ""),
              attributes.getOrDefault(BUNDLE, ""),
              () -> create(attributes, loader)));
    }
    return entries;
  }

  private static Object create(Map<String, String> attributes, ClassLoader loader)
      throws IOException, ReflectiveOperationException {
    if (attributes.containsKey(FAULT)) {
      throw new IOException("its plugin.xml is faulty: " + attributes.get(FAULT));
    }
    return loader.loadClass(attributes.getOrDefault("class", "")).getConstructor().newInstance();
  }

  /** Returns the attributes of each {@code importer} element. */
  private static List<Map<String, String>> registrations(ClassLoader loader) {
    List<Map<String, String>> found = new ArrayList<>();
    Set<String> bundles = new HashSet<>();
    for (URL url : loader.resources("plugin.xml").toList()) {
      try {
        byte[] xml = read(url);
        if (new String(xml, StandardCharsets.ISO_8859_1).contains(ImporterRegistry.POINT)) {
          String bundle = bundleName(url);
          if (bundles.add(bundle)) {
            found.addAll(parse(xml, bundle));
          }
        }
      } catch (IOException | XMLStreamException e) {
        found.add(Map.of(BUNDLE, bundleName(url), FAULT, String.valueOf(e.getMessage())));
      }
    }
    return found;
  }

  private static List<Map<String, String>> parse(byte[] xml, String bundle)
      throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml));
    List<Map<String, String>> found = new ArrayList<>();
    boolean ours = false;
    while (reader.hasNext()) {
      String element =
          reader.next() == XMLStreamConstants.START_ELEMENT ? reader.getLocalName() : "";
      if (element.equals("extension")) {
        ours = ImporterRegistry.POINT.equals(reader.getAttributeValue(null, "point"));
      } else if (ours && element.equals("importer")) {
        Map<String, String> attributes = new HashMap<>(Map.of(BUNDLE, bundle));
        for (int i = 0; i < reader.getAttributeCount(); i++) {
          attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        found.add(attributes);
      }
    }
    return found;
  }

  private static String bundleName(URL pluginXml) {
    try (InputStream in = new URL(pluginXml, "META-INF/MANIFEST.MF").openStream()) {
      String name = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
      return name == null ? pluginXml.toString() : name.split(";", 2)[0].strip();
    } catch (IOException e) {
      return pluginXml.toString();
    }
  }

  private static byte[] read(URL url) throws IOException {
    try (InputStream in = url.openStream()) {
      return in.readAllBytes();
    }
  }
}
