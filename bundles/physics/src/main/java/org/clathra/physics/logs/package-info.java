/** Edits of well logs: filters, shifts, splices, formulas and the repair of density. */
@NullMarked
package org.clathra.physics.logs;

import org.jspecify.annotations.NullMarked;
