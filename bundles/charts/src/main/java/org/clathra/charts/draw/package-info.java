/** Log tracks and what they are drawn with, for the screen, the report and the exported figure alike. */
@NullMarked
package org.clathra.charts.draw;

import org.jspecify.annotations.NullMarked;
