/** An importer for generalized assignment problems, written against the public API alone. */
@NonNullByDefault
package org.quasitree.importer.gap;

import org.eclipse.jdt.annotation.NonNullByDefault;
