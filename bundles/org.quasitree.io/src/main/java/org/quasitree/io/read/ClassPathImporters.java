package org.quasitree.io.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Manifest;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Finds importers without Equinox, in the same {@code plugin.xml} files that it would read. */
final class ClassPathImporters {
  private ClassPathImporters() {}

  static List<ImporterEntry> find(ClassLoader loader) {
    List<ImporterEntry> entries = new ArrayList<>();
    Set<String> bundles = new HashSet<>();
    for (URL url : loader.resources("plugin.xml").toList()) {
      try {
        byte[] xml = read(url);
        if (new String(xml, StandardCharsets.ISO_8859_1).contains(ImporterRegistry.POINT)) {
          String bundle = bundleName(url);
          if (bundles.add(bundle)) {
            entries.addAll(parse(xml, bundle, loader));
          }
        }
      } catch (IOException | XMLStreamException e) {
        entries.add(broken(bundleName(url), e));
      }
    }
    return entries;
  }

  private static List<ImporterEntry> parse(byte[] xml, String bundle, ClassLoader loader)
      throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml));
    List<ImporterEntry> entries = new ArrayList<>();
    boolean ours = false;
    while (reader.hasNext()) {
      String element =
          reader.next() == XMLStreamConstants.START_ELEMENT ? reader.getLocalName() : "";
      if (element.equals("extension")) {
        ours = attribute(reader, "point").equals(ImporterRegistry.POINT);
      } else if (ours && element.equals("importer")) {
        String className = attribute(reader, "class");
        entries.add(
            ImporterEntry.of(
                name -> attribute(reader, name),
                bundle,
                () -> loader.loadClass(className).getConstructor().newInstance()));
      }
    }
    return entries;
  }

  private static String attribute(XMLStreamReader reader, String name) {
    return Objects.toString(reader.getAttributeValue(null, name), "");
  }

  /** Stands for a registration that cannot be read, so that the fault is told like any other. */
  private static ImporterEntry broken(String bundle, Exception fault) {
    return ImporterEntry.of(
        name -> "",
        bundle,
        () -> {
          throw new IOException("its plugin.xml is faulty: " + fault.getMessage());
        });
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
