/** The problem in columns, and the basis of quasi-trees that every method shares. */
@NonNullByDefault
package org.quasitree.solver.simplex;

import org.eclipse.jdt.annotation.NonNullByDefault;
