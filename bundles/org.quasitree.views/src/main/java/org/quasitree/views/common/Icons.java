package org.quasitree.views.common;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The icons of this bundle. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor named(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
        .orElseThrow();
  }

  /** A command for a tool bar or a menu; one for a menu alone may have an empty icon name. */
  public static Action action(String text, String icon, Runnable work) {
    Action action =
        new Action(text) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setToolTipText(Action.removeMnemonics(text));
    if (!icon.isEmpty()) {
      action.setImageDescriptor(named(icon));
    }
    return action;
  }
}
