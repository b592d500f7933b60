/** Finds calculators, binds their ports to data and runs them. */
@Export
@Version("1.0.2")
@NullMarked
package org.clathra.host;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
