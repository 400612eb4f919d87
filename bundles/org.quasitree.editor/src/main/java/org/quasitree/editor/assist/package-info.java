/** Help with writing a model: errors as you type, completion and quick fixes. */
@NonNullByDefault
package org.quasitree.editor.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;
