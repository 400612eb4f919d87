package org.quasitree.ui.wizards;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** Asks for a new project's name and folder. */
final class PlacePage extends WizardNewProjectCreationPage {
  private String suggested = "";

  PlacePage() {
    super("place");
    setTitle("Model Project");
    setDescription("Its models are solved whenever you save them.");
  }

  /** Fills in a name, unless the user has typed one. The page must have its controls. */
  void suggest(String name) {
    if (getProjectName().equals(suggested)) {
      nameField(getControl()).orElseThrow().setText(name);
      suggested = name;
    }
  }

  /** The superclass takes a name only before it makes its controls, of which this is the first. */
  private static Optional<Text> nameField(Control control) {
    if (control instanceof Composite parent) {
      return Stream.of(parent.getChildren())
          .flatMap(child -> nameField(child).stream())
          .findFirst();
    }
    return control instanceof Text field ? Optional.of(field) : Optional.empty();
  }
}
