/** Porosity, clay and the conditions in the reservoir. */
@NullMarked
package org.clathra.calculators.reservoir;

import org.jspecify.annotations.NullMarked;
