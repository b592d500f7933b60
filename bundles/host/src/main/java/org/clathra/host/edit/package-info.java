/** The steps that edit a well's logs in memory, before any calculator reads them. */
@NullMarked
package org.clathra.host.edit;

import org.jspecify.annotations.NullMarked;
