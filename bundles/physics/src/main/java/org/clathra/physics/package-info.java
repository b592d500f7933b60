/** Rock models and their inversions. Slowness is in s/km, velocity km/s, density g/cm3, moduli GPa. */
@Export
@Version("1.0.0")
@NullMarked
package org.clathra.physics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
