/** Turns log files into one well on one depth grid, and finds its curves. */
@NullMarked
package org.clathra.host.well;

import org.jspecify.annotations.NullMarked;
