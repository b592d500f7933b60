/** Feeds the chain with the curves of a well. */
@NullMarked
package org.clathra.host.log;

import org.jspecify.annotations.NullMarked;
