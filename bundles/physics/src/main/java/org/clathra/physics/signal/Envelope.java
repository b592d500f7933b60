package org.clathra.physics.signal;

/** The size of a trace whatever its phase, worked out only where it is asked for. */
public record Envelope(double[] trace) {

    /** In samples: the half length of the Hilbert transformer. */
    public static final int REACH = 31;

    private static final double[] TAPS =
            Curves.of(REACH + 1, lag -> lag == 0 ? 0 : 2 / (Math.PI * lag) * (1 - Math.pow(lag / (REACH + 1.0), 2)));

    /** An event is what stands above this share of its peak. */
    private static final double CORE = 0.7;

    double at(int sample) {
        double quadrature = quadrature(sample);
        return Math.sqrt(value(sample) * value(sample) + quadrature * quadrature);
    }

    /** The Hilbert transform, in which every frequency is a quarter of a cycle later. */
    public double quadrature(int sample) {
        double quadrature = 0;
        for (int lag = 1; lag <= REACH; lag += 2) {
            quadrature += TAPS[lag] * (value(sample - lag) - value(sample + lag));
        }
        return quadrature;
    }

    private double value(int sample) {
        return sample < 0 || sample >= trace.length || Double.isNaN(trace[sample]) ? 0 : trace[sample];
    }

    /** The middle, in samples, of the first event from here on. A peak alone would jump between the lobes of a wavelet that is not zero-phase. */
    public double middleOfEvent(int from) {
        int peak = from;
        double most = at(from);
        int end = from;
        for (double here = most; end < trace.length && here >= CORE * most; here = at(++end)) {
            if (here > most) {
                most = here;
                peak = end;
            }
        }
        int start = peak;
        while (start > 0 && at(start - 1) >= CORE * most) {
            start--;
        }
        double weights = 0;
        double sum = 0;
        for (int i = start; i < end; i++) {
            double weight = at(i) - CORE * most;
            weights += weight;
            sum += weight * i;
        }
        return weights > 0 ? sum / weights : peak;
    }
}
