/** Keeps two runs from writing one file, and clears what killed runs leave behind. */
@NullMarked
package org.clathra.formats.draft;

import org.jspecify.annotations.NullMarked;
