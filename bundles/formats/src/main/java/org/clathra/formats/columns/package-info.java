/** Turns columns of cells into curves, alike for every format. */
@NullMarked
package org.clathra.formats.columns;

import org.jspecify.annotations.NullMarked;
