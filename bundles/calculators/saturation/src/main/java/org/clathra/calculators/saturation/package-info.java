/** Hydrate saturation from velocities and resistivity. */
@NullMarked
package org.clathra.calculators.saturation;

import org.jspecify.annotations.NullMarked;
