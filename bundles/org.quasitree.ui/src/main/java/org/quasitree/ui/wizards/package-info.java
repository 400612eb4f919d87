/** Wizards that make a model project, or bring a data file into one. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.ui.wizards;
