/** Writes a drawing as a file for a paper. */
@NullMarked
package org.clathra.svg;

import org.jspecify.annotations.NullMarked;
