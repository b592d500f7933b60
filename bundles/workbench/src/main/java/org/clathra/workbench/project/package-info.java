/** What is open in the desktop, and the file that stores it. */
@NullMarked
package org.clathra.workbench.project;

import org.jspecify.annotations.NullMarked;
