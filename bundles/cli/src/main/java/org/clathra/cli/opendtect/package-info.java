/** The protocol of OpendTect's ExternalAttrib plugin. */
@NullMarked
package org.clathra.cli.opendtect;

import org.jspecify.annotations.NullMarked;
