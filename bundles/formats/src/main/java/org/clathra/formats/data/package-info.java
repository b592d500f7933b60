/** The tables that go with logs and volumes: checkshots, surveys, horizons, trends and wavelets. For Clathra's own bundles. */
@NullMarked
package org.clathra.formats.data;

import org.jspecify.annotations.NullMarked;
