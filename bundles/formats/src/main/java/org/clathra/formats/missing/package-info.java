/** The numbers that stand for "missing", for every way in which a log can come. */
@NullMarked
package org.clathra.formats.missing;

import org.jspecify.annotations.NullMarked;
