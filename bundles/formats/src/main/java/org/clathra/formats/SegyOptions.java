package org.clathra.formats;

import java.io.Serializable;
import java.util.List;

/**
 * What the user can settle about SEG-Y files.
 *
 * @param lineBytes the bytes, from 1, of the inline and the crossline; empty to detect them
 * @param asIeee whether floats that are declared IBM are really IEEE
 * @param interval the sample interval in ms or m; NaN for the file's
 * @param missing the sample value that means "missing"
 */
public record SegyOptions(List<Integer> lineBytes, boolean asIeee, double interval, double missing)
        implements Serializable {
    public static final SegyOptions DETECT = new SegyOptions(List.of(), false, Double.NaN, -999.25);
}
