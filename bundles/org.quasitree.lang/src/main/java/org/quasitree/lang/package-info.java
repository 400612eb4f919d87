/** Loads models from files of any format, and writes and edits the model language. */
@NonNullByDefault
package org.quasitree.lang;

import org.eclipse.jdt.annotation.NonNullByDefault;
