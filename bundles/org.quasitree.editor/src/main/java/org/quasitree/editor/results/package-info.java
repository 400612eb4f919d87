/** Puts the answer beside the text: results at line ends, hovers, and the shared selection. */
@NonNullByDefault
package org.quasitree.editor.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
