/** Hydrate saturation with its uncertainty. */
@NullMarked
package org.clathra.calculators.bayes;

import org.jspecify.annotations.NullMarked;
