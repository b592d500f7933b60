/** Finds the installed plugins, in OSGi and outside it. */
@NullMarked
package org.clathra.host.services;

import org.jspecify.annotations.NullMarked;
