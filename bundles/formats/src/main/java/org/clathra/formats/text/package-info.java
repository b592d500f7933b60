/** What the readers of text files share: decoding, numbers and missing values. */
@NullMarked
package org.clathra.formats.text;

import org.jspecify.annotations.NullMarked;
