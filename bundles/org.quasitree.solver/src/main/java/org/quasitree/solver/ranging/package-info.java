/** How far each cost and each demand can move before the final basis changes. */
@NonNullByDefault
package org.quasitree.solver.ranging;

import org.eclipse.jdt.annotation.NonNullByDefault;
