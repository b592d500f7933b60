/**
 * Rock models and their inversions. Slowness is in s/km, velocity km/s, density g/cm3, moduli GPa. A constructor throws
 * IllegalArgumentException for an impossible constant, and an impossible sample gives NaN.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.clathra.physics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
