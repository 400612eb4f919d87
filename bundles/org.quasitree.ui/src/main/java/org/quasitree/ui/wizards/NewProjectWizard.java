package org.quasitree.ui.wizards;

import java.util.Map;
import java.util.Objects;
import org.quasitree.ui.Operations;

/** Makes a project with one small model to start from. */
public final class NewProjectWizard extends ProjectWizard {
  private static final String MODEL = "plan.gnet";

  /** Makes the wizard. */
  public NewProjectWizard() {
    super("New Model Project");
  }

  @Override
  public void addPages() {
    place.setInitialProjectName(Operations.freeProjectName("models"));
    addPage(place);
  }

  @Override
  Map<String, Content> files() {
    return Map.of(
        MODEL, () -> Objects.requireNonNull(NewProjectWizard.class.getResourceAsStream(MODEL)));
  }
}
