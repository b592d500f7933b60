/** The tie of a well to a stack: its times, its wavelet and its shift. */
@NullMarked
package org.clathra.physics.tie;

import org.jspecify.annotations.NullMarked;
