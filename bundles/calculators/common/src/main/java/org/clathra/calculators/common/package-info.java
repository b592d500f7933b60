/** Parameters and figures that several calculator bundles declare alike. */
@NullMarked
package org.clathra.calculators.common;

import org.jspecify.annotations.NullMarked;
