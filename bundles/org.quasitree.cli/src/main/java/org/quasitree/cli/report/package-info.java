/** The one-screen reports that a person reads. */
@NonNullByDefault
package org.quasitree.cli.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
