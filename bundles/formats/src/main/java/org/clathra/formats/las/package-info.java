/** The Log ASCII Standard of the Canadian Well Logging Society. */
@NullMarked
package org.clathra.formats.las;

import org.jspecify.annotations.NullMarked;
