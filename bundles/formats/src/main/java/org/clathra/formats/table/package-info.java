/** Logs as tables: delimited text and spreadsheets. */
@NullMarked
package org.clathra.formats.table;

import org.jspecify.annotations.NullMarked;
