/** What all the views share: the frame round them, background work and wording. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.views.common;
