/** Recognises curves and units by the table of names. */
@NullMarked
package org.clathra.host.names;

import org.jspecify.annotations.NullMarked;
