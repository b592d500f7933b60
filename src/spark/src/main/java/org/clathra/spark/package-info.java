/** The Spark driver, and what it runs in each executor. */
@NullMarked
package org.clathra.spark;

import org.jspecify.annotations.NullMarked;
