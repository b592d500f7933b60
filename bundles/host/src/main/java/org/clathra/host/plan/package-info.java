/** Decides, before any work, what each step reads and with which settings. */
@NullMarked
package org.clathra.host.plan;

import org.jspecify.annotations.NullMarked;
