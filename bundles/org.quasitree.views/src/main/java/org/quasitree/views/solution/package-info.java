/** The Solution view: the answer in tables, or why there is none. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.views.solution;
