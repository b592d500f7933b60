/** Text that Clathra's own bundles print: JSON, aligned columns, words for a shell, and suggestions. */
@NullMarked
package org.clathra.formats.print;

import org.jspecify.annotations.NullMarked;
