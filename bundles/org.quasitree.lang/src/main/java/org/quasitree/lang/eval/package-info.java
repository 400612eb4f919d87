/** Turns statements into a network: values, params, scenarios and loops. */
@NonNullByDefault
package org.quasitree.lang.eval;

import org.eclipse.jdt.annotation.NonNullByDefault;
