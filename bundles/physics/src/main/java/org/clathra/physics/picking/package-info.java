/** Finds horizons on traces. */
@NullMarked
package org.clathra.physics.picking;

import org.jspecify.annotations.NullMarked;
