/** Streams volumes through a plan, trace by trace. */
@NullMarked
package org.clathra.host.volume;

import org.jspecify.annotations.NullMarked;
