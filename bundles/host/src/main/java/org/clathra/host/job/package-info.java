/** What the user asked for, as the engine holds it. */
@NullMarked
package org.clathra.host.job;

import org.jspecify.annotations.NullMarked;
