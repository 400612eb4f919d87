<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quasitree.io.importers">
    <importer id="gap" name="Generalized assignment, as in OR-Library"
        class="org.quasitree.importer.gap.GapImporter"
        onlyWhenAsked="true" generatedNames="true"/>
  </extension>
</plugin>
