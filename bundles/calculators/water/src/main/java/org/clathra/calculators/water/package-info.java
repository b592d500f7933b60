/** Resistivity of the pore water. */
@NullMarked
package org.clathra.calculators.water;

import org.jspecify.annotations.NullMarked;
