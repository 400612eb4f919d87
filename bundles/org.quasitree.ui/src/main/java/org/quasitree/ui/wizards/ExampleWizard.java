package org.quasitree.ui.wizards;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.quasitree.examples.Example;
import org.quasitree.ui.Operations;

/** Makes a project of one of the worked examples. */
public final class ExampleWizard extends ProjectWizard {
  private final List<Example> examples = Example.all();
  private Example chosen = examples.get(0);

  /** Makes the wizard. */
  public ExampleWizard() {
    super("New Example Project");
  }

  @Override
  public void addPages() {
    addPage(new ChoicePage());
    addPage(place);
  }

  @Override
  public void createPageControls(@Nullable Composite container) {
    super.createPageControls(container);
    choose(chosen);
  }

  @Override
  Map<String, Content> files() {
    Example example = chosen;
    Map<String, Content> files = new LinkedHashMap<>();
    example.files().forEach(file -> files.put(file, () -> example.open(file)));
    return files;
  }

  private void choose(Example example) {
    chosen = example;
    place.suggest(Operations.freeProjectName(example.id()));
  }

  private final class ChoicePage extends WizardPage {
    ChoicePage() {
      super("example");
      setTitle("Example");
      setDescription("Each one is a whole project, solved as soon as it is made.");
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
      Composite page = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().applyTo(page);
      Table list = new Table(page, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(list);
      examples.forEach(example -> new TableItem(list, SWT.NONE).setText(example.title()));
      Label description = new Label(page, SWT.WRAP);
      initializeDialogUnits(page);
      GridDataFactory.fillDefaults()
          .hint(convertWidthInCharsToPixels(70), convertHeightInCharsToPixels(5))
          .applyTo(description);
      list.select(0);
      description.setText(chosen.description());
      list.addListener(
          SWT.Selection,
          event -> {
            choose(examples.get(Math.max(0, list.getSelectionIndex())));
            description.setText(chosen.description());
          });
      setControl(page);
    }
  }
}
