/** The parts of the Bayesian inversion, and what follows from its posteriors. */
@NullMarked
package org.clathra.physics.bayes;

import org.jspecify.annotations.NullMarked;
