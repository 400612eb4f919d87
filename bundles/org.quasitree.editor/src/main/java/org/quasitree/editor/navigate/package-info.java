/** Finding one's way in a model: declarations, occurrences and the outline. */
@NonNullByDefault
package org.quasitree.editor.navigate;

import org.eclipse.jdt.annotation.NonNullByDefault;
