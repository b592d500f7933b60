/** The protocol of OpendTect's ExternalAttrib plugin. */
@NullMarked
package org.clathra.opendtect;

import org.jspecify.annotations.NullMarked;
