/** Cuts a run on volumes into stages, and runs them. A stage is one pass over the traces. */
@NullMarked
package org.clathra.host.stage;

import org.jspecify.annotations.NullMarked;
