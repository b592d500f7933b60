/** Feeds the chain with arrays and traces that another program supplies. */
@NullMarked
package org.clathra.host.trace;

import org.jspecify.annotations.NullMarked;
