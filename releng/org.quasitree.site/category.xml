<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.quasitree.core.feature"><category name="quasitree"/></feature>
  <feature id="org.quasitree.workbench.feature"><category name="quasitree"/></feature>
  <feature id="org.quasitree.importer.gap.feature"><category name="importers"/></feature>
  <!-- Libraries that someone else's Eclipse may lack. -->
  <bundle id="picocli"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="wrapped.fastexcel-reader"/>
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="stax2-api"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <!-- With these, the site alone is enough to build an importer against. -->
  <bundle id="org.eclipse.osgi"/>
  <bundle id="org.eclipse.equinox.common"/>
  <bundle id="org.eclipse.equinox.registry"/>
  <category-def name="quasitree" label="Quasitree">
    <description>Write, solve and explore generalized networks.</description>
  </category-def>
  <category-def name="importers" label="Quasitree Importers">
    <description>More file formats.</description>
  </category-def>
</site>
