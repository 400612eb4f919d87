/** What an importer implements and what it is given; start at {@link Importer}. */
@NonNullByDefault
package org.quasitree.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
