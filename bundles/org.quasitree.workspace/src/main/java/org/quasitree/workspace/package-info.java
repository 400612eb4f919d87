/** Model projects, and the current result of each model in them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.workspace;
