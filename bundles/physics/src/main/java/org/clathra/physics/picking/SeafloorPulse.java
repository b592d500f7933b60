package org.clathra.physics.picking;

import java.util.List;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/**
 * The sea floor's reflection on traces from all over a survey. It is a rise in impedance, so it shows the polarity and phase of the data.
 *
 * @param phase in radians; 0 where a rise is a peak
 * @param agreement from 0 to 1, how alike the phase is from trace to trace
 * @param contrast its size over the usual size of the reflections under it
 */
public record SeafloorPulse(double phase, double agreement, double contrast) {
    /** In ms below the sea floor: the reflections against which it is set. */
    private static final double FROM = 40;

    private static final double TO = 400;

    /** The first strong reflection of strata with no sea floor above them reaches about three deviations. */
    private static final double LEAST_CONTRAST = 4;

    private static final double LEAST_AGREEMENT = 0.6;

    /** The median size of normal values is this share of their deviation. */
    private static final double MEDIAN_SIZE = 0.6745;

    public static SeafloorPulse of(List<HungTrace> traces) {
        double real = 0;
        double imaginary = 0;
        double[] contrasts = new double[traces.size()];
        for (int k = 0; k < contrasts.length; k++) {
            HungTrace trace = traces.get(k);
            double[] pulse = trace.analytic(0);
            double size = Math.hypot(pulse[0], pulse[1]);
            real += size > 0 ? pulse[0] / size : 0;
            imaginary += size > 0 ? pulse[1] / size : 0;
            double[] below =
                    Curves.of((int) ((TO - FROM) / BsrWindow.STEP), i -> Math.abs(trace.at(FROM + i * BsrWindow.STEP)));
            contrasts[k] = size / (Statistics.median(below) / MEDIAN_SIZE);
        }
        return new SeafloorPulse(
                Math.atan2(imaginary, real), Math.hypot(real, imaginary) / traces.size(), Statistics.median(contrasts));
    }

    /** False where the sea floor was muted or balanced away, or the picks are not on it. */
    public boolean isClear() {
        return contrast >= LEAST_CONTRAST && agreement >= LEAST_AGREEMENT;
    }
}
