/** The calculator contract. A plugin registers a {@link org.clathra.api.Calculator} as an OSGi service. */
@Export
@Version("1.0.2")
@NullMarked
package org.clathra.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
