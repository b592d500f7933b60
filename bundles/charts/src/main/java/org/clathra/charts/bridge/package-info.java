/** Joins the released painter of figures to the drawings that Clathra's own bundles use. */
@NullMarked
package org.clathra.charts.bridge;

import org.jspecify.annotations.NullMarked;
