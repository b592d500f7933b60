/** Feeds the chain with volumes, trace by trace. */
@NullMarked
package org.clathra.host.volume;

import org.jspecify.annotations.NullMarked;
