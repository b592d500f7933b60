/** Where Clathra keeps files of its own for a user. */
@NullMarked
package org.clathra.formats.user;

import org.jspecify.annotations.NullMarked;
