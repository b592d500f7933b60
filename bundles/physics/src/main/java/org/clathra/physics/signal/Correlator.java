package org.clathra.physics.signal;

import java.util.Arrays;

/**
 * Correlates traces of one length with a wavelet. Java 17 makes vector instructions only of a loop that reads every array at one index, so
 * the trace is copied at four shifts, and the sum is moved along after each four taps. Give each thread its own.
 */
public final class Correlator {
    private static final int TAPS = 4;

    private final double[] taps;
    private final int half;
    private final int size;
    private final double[][] shifted;
    private final double[] sum;

    public Correlator(double[] wavelet, int size) {
        this.size = size;
        half = wavelet.length / 2;
        taps = Arrays.copyOf(wavelet, (wavelet.length + TAPS - 1) / TAPS * TAPS);
        shifted = new double[TAPS][size + taps.length];
        sum = new double[size + taps.length];
    }

    /** Element i is the wavelet, centred on sample i, times the trace. The array is longer than the trace, and the next call refills it. */
    public double[] correlate(double[] trace) {
        for (int shift = 0; shift < TAPS; shift++) {
            int lost = Math.min(size, Math.max(0, shift - half));
            System.arraycopy(trace, lost, shifted[shift], Math.max(0, half - shift), size - lost);
        }
        Arrays.fill(sum, 0);
        for (int tap = taps.length - TAPS; tap >= 0; tap -= TAPS) {
            System.arraycopy(sum, TAPS, sum, 0, sum.length - TAPS);
            add(tap, size + tap);
        }
        return sum;
    }

    private void add(int tap, int count) {
        double[] total = sum;
        double[] first = shifted[0];
        double[] second = shifted[1];
        double[] third = shifted[2];
        double[] fourth = shifted[3];
        double a = taps[tap];
        double b = taps[tap + 1];
        double c = taps[tap + 2];
        double d = taps[tap + 3];
        for (int i = 0; i < count; i++) {
            total[i] += a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
        }
    }
}
