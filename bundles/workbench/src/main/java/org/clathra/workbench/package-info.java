/** The desktop: its window, menus and dialogs. */
@NullMarked
package org.clathra.workbench;

import org.jspecify.annotations.NullMarked;
