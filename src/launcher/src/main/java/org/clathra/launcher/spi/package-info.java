/** What the launcher, which is outside the framework, and the bundles offer each other. It is no part of a release's promise. */
@NullMarked
package org.clathra.launcher.spi;

import org.jspecify.annotations.NullMarked;
