package org.clathra.host.trace;

import java.util.List;

/**
 * A supplied trace with those around it, at the same positions.
 *
 * @param inlines the count of them, which is odd, as is that of the crosslines
 * @param inlineSpacing in m, as is that of the crosslines; NaN if it is not known
 * @param traces by input, then inline by inline
 */
public record SuppliedPatch(
        int inline,
        int crossline,
        int inlines,
        int crosslines,
        double inlineSpacing,
        double crosslineSpacing,
        List<List<double[]>> traces) {
    public List<double[]> centre() {
        return traces.stream()
                .map(ofInput -> ofInput.get(inlines * crosslines / 2))
                .toList();
    }
}
