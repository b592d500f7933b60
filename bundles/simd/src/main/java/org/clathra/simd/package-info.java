/** The few loops that decide the speed on volumes. Each has a plain form, to which tests hold it. */
@NullMarked
package org.clathra.simd;

import org.jspecify.annotations.NullMarked;
