/** The DIMACS formats for flow problems, and their extension with gains. */
@NonNullByDefault
package org.quasitree.importers.dimacs;

import org.eclipse.jdt.annotation.NonNullByDefault;
