/** A well's zones: reading tops, parameters that differ by zone, and totals by zone. */
@NullMarked
package org.clathra.host.zone;

import org.jspecify.annotations.NullMarked;
