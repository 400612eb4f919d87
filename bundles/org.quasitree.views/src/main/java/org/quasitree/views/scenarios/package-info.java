/** The Scenarios view: scenarios and builds, compared. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.views.scenarios;
