/** What the self-calibration of a well is made of. */
@NullMarked
package org.clathra.physics.calibration;

import org.jspecify.annotations.NullMarked;
