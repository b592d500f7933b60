/** Elastic impedance and its inversion. */
@NullMarked
package org.clathra.calculators.impedance;

import org.jspecify.annotations.NullMarked;
