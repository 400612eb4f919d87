/** Arc and node tables, in separated text or in a workbook. */
@NonNullByDefault
package org.quasitree.importers.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
