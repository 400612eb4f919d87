/** Makes a smaller problem, and turns its final basis into one of the original. */
@NonNullByDefault
package org.quasitree.solver.presolve;

import org.eclipse.jdt.annotation.NonNullByDefault;
