/** Makes the synthetic data of the demonstration. */
@NullMarked
package org.clathra.host.demo;

import org.jspecify.annotations.NullMarked;
