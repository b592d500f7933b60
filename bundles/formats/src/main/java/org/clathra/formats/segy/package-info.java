/** SEG-Y of revisions 0, 1 and 2. Byte positions count from 1, as in the standard. */
@NullMarked
package org.clathra.formats.segy;

import org.jspecify.annotations.NullMarked;
