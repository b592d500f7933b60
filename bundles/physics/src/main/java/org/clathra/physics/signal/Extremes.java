package org.clathra.physics.signal;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The peaks and troughs of a trace, between its samples. */
public final class Extremes {
    private Extremes() {}

    /** In samples, the top of the parabola through a sample and its neighbours, if that lies among them; else the sample itself. */
    public static double peak(double[] trace, int sample) {
        if (sample == 0 || sample + 1 == trace.length) {
            return sample;
        }
        double curvature = trace[sample - 1] - 2 * trace[sample] + trace[sample + 1];
        return curvature < 0
                ? sample + Math.max(-1, Math.min(1, (trace[sample - 1] - trace[sample + 1]) / (2 * curvature)))
                : sample;
    }

    /** The position of the nearest peak, or trough, within reach of a position; that position itself if there is none. */
    public static double nearest(double[] trace, Sampling axis, double position, double reach, boolean peak) {
        double[] upright = Curves.map(trace, value -> peak ? value : -value);
        return IntStream.range(1, trace.length - 1)
                .filter(i -> upright[i] > upright[i - 1] && upright[i] >= upright[i + 1])
                .mapToObj(i -> axis.position(peak(upright, i)))
                .filter(found -> Math.abs(found - position) <= reach)
                .min(Comparator.comparingDouble(found -> Math.abs(found - position)))
                .orElse(position);
    }
}
