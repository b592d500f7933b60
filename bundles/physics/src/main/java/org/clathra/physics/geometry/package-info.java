/** Places and paths, for Clathra's own bundles. */
@NullMarked
package org.clathra.physics.geometry;

import org.jspecify.annotations.NullMarked;
