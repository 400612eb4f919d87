/** What the explorer and the properties dialog show of a model project. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.ui.project;
