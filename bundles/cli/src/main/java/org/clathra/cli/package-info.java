/** The commands of {@code clathra}. */
@NullMarked
package org.clathra.cli;

import org.jspecify.annotations.NullMarked;
