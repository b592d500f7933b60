/** Reads and writes files. */
@Export
@Version("1.0.1")
@NullMarked
package org.clathra.formats;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
