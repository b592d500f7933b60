/** Solvers and small algebra. Nothing here knows of rocks. */
@NullMarked
package org.clathra.physics.numerics;

import org.jspecify.annotations.NullMarked;
