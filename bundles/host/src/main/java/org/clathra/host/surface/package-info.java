/** Surfaces: one number for each trace. They are read, filled, named, drawn and written here. */
@NullMarked
package org.clathra.host.surface;

import org.jspecify.annotations.NullMarked;
