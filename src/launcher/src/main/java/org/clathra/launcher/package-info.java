/** Starts Felix. */
@NullMarked
package org.clathra.launcher;

import org.jspecify.annotations.NullMarked;
