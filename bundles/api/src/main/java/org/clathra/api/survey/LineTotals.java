package org.clathra.api.survey;

import org.clathra.api.Computation;
import org.clathra.api.Findings;
import org.clathra.api.Sums;

/** A computation whose totals differ on a 2D line, which has a length and no area. */
public interface LineTotals extends Computation {
    /**
     * Is called on a line in place of {@link #total}. In the sums each trace counts by the length that it stands for.
     *
     * @param length in m, of the traces that have a result; NaN if the line has no coordinates
     */
    void totalOnLine(Sums sums, double length, Findings findings);
}
