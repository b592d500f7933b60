/** Turns log files into one well on one depth grid, and offers its curves to ports. */
@NullMarked
package org.clathra.host.well;

import org.jspecify.annotations.NullMarked;
