package org.quasitree.ui.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.quasitree.io.read.ImporterEntry;
import org.quasitree.io.read.ImporterRegistry;
import org.quasitree.ui.tests.harness.WorkbenchCase;

class ImportersTest extends WorkbenchCase {
  @Test
  void theExtensionRegistryGivesEveryShippedImporterAndItsBundle() {
    ImporterRegistry registry = ImporterRegistry.installed();
    for (String id : List.of("calvin", "dimacs", "gap", "mps", "table")) {
      ImporterEntry entry = registry.find(id).orElseThrow();
      assertEquals(Optional.empty(), entry.fault());
      assertTrue(entry.bundle().startsWith("org.quasitree.importer"), entry.bundle());
    }
  }

  /** The workbook's town needs 40, and its cheaper arc costs =2*3 and delivers 80%. */
  @Test
  void aWorkbookOfTwoSheetsIsSolvedByTheBuilder() throws Exception {
    try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("plan.xlsx"))) {
      project.write("plan.xlsx", in.readAllBytes());
    }
    project.save("plan.gnet", "include \"plan.xlsx\"\n");
    assertEquals(List.of(), project.markers("plan.xlsx"));
    String summary = project.read("results/plan/scenarios.csv");
    assertTrue(summary.strip().endsWith("base,optimal,300"), summary);
  }
}
