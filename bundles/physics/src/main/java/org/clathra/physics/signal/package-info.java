/** A sampled axis, stretches of it, and the curves, spectra and filters on it. Nothing here knows of rocks. */
@NullMarked
package org.clathra.physics.signal;

import org.jspecify.annotations.NullMarked;
