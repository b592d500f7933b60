/** The one chain of steps: fit, compute, totals, checks and findings, whatever feeds it. */
@NullMarked
package org.clathra.host.chain;

import org.jspecify.annotations.NullMarked;
