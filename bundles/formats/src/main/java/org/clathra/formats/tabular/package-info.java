/** A table that need not be a log. */
@NullMarked
package org.clathra.formats.tabular;

import org.jspecify.annotations.NullMarked;
