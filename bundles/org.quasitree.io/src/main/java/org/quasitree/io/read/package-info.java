/** Finds the importer for a data file, runs it, and collects what goes wrong. */
@NonNullByDefault
package org.quasitree.io.read;

import org.eclipse.jdt.annotation.NonNullByDefault;
