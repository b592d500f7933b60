/** Values, tables and figures as plain data, so that a calculator needs no chart library. */
@Export
@Version("1.0.1")
@NullMarked
package org.clathra.api.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
