/** Where the traces of a volume lie, and the horizons on them. */
@NullMarked
package org.clathra.host.survey;

import org.jspecify.annotations.NullMarked;
