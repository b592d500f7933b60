package org.clathra.host;

import org.clathra.formats.LogFile;
import org.clathra.host.demo.SyntheticWell;

/** The data of the demonstration. All of it is synthetic, and the same on every run. */
public final class Demo {
    /** The curve that holds the saturation from which the well's logs were made. */
    public static final String TRUE_SATURATION = SyntheticWell.TRUE_SATURATION;

    private Demo() {}

    /** Sands and shales below permafrost, with hydrate in the upper sands. */
    public static LogFile well() {
        return SyntheticWell.make();
    }
}
