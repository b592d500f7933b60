/** Puts a well on the vertical axis of seismic data. */
@NullMarked
package org.clathra.host.tie;

import org.jspecify.annotations.NullMarked;
