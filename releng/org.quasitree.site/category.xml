<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.quasitree.core.feature"><category name="quasitree"/></feature>
  <feature id="org.quasitree.workbench.feature"><category name="quasitree"/></feature>
  <feature id="org.quasitree.importer.gap.feature"><category name="importers"/></feature>
  <!-- Libraries that someone else's Eclipse may lack. -->
  <bundle id="org.apache.commons.cli"><category name="libraries"/></bundle>
  <bundle id="de.siegmar.fastcsv"><category name="libraries"/></bundle>
  <bundle id="com.fasterxml.aalto-xml"><category name="libraries"/></bundle>
  <bundle id="stax2-api"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.elk.core"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.elk.graph"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.elk.alg.common"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.elk.alg.layered"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtext.xbase.lib"><category name="libraries"/></bundle>
  <bundle id="com.google.guava"><category name="libraries"/></bundle>
  <bundle id="com.google.guava.failureaccess"><category name="libraries"/></bundle>
  <bundle id="org.commonmark"><category name="libraries"/></bundle>
  <bundle id="org.commonmark.ext-gfm-tables"><category name="libraries"/></bundle>
  <!-- With these, the site alone is enough to build an importer against. -->
  <bundle id="org.eclipse.osgi"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.equinox.common"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.equinox.registry"><category name="libraries"/></bundle>
  <category-def name="quasitree" label="Quasitree">
    <description>Write, solve and explore generalized networks.</description>
  </category-def>
  <category-def name="importers" label="Quasitree Importers">
    <description>More file formats.</description>
  </category-def>
  <category-def name="libraries" label="Third-Party Libraries">
    <description>Installed with Quasitree where they are needed; there is no need to choose any.</description>
  </category-def>
</site>
