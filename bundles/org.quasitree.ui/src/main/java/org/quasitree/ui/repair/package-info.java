/** The quick fix that relaxes a limit of a conflict, in a model or in a data file. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.ui.repair;
