<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quasitree.io.importers">
    <importer id="pairs" name="Pairs of nodes" class="org.quasitree.lang.PairsImporter"
        generatedNames="true"/>
  </extension>
</plugin>
