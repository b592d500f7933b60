/** Commands for a Gogo shell. */
@NullMarked
package org.clathra.shell;

import org.jspecify.annotations.NullMarked;
