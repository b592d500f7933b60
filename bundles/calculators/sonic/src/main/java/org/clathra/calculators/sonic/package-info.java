/** Velocities predicted from other logs. */
@NullMarked
package org.clathra.calculators.sonic;

import org.jspecify.annotations.NullMarked;
