/** Writes and removes result files, leaving none half-written. */
@NonNullByDefault
package org.quasitree.run.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
