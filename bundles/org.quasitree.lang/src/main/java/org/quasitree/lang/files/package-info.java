/** Finds the files of a model, and what they declare, without reading any data file. */
@NonNullByDefault
package org.quasitree.lang.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
