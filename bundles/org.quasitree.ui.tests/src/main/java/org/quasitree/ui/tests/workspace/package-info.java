/** The builder and its markers, in the real workspace. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.ui.tests.workspace;
