/** Makes the synthetic data of the demonstration. */
@NullMarked
package org.clathra.demo;

import org.jspecify.annotations.NullMarked;
