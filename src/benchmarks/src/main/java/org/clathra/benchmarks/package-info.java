/** Times the kernels, each in its vector and its plain form. */
@NullMarked
package org.clathra.benchmarks;

import org.jspecify.annotations.NullMarked;
