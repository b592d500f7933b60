/** The log, crossplot and seismic views. */
@NullMarked
package org.clathra.workbench.view;

import org.jspecify.annotations.NullMarked;
