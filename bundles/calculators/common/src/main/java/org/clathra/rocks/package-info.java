/** The service by which a plugin adds a rock model. */
@Export
@Version("1.0.0")
@NullMarked
package org.clathra.rocks;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
