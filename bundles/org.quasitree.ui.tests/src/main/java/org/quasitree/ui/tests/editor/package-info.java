/** The model editor, worked as a user works it. */
@NonNullByDefault
package org.quasitree.ui.tests.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
