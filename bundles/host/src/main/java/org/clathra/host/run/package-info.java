/** Runs a plan on blocks of samples. */
@NullMarked
package org.clathra.host.run;

import org.jspecify.annotations.NullMarked;
