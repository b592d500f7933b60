/** Swing parts that know nothing of hydrate. */
@NullMarked
package org.clathra.workbench.swing;

import org.jspecify.annotations.NullMarked;
