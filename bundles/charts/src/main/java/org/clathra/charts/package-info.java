/** Draws figures and writes the HTML report. */
@Export
@Version("1.0.0")
@NullMarked
package org.clathra.charts;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
