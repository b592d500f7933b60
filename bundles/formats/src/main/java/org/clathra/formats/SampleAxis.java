package org.clathra.formats;

import java.util.stream.IntStream;

/** The evenly spaced samples of a trace, in ms or in the file's depth unit. */
public record SampleAxis(double start, double interval, int count) {
    public double at(int sample) {
        return start + sample * interval;
    }

    public double end() {
        return at(count - 1);
    }

    public double[] values() {
        return IntStream.range(0, count).mapToDouble(this::at).toArray();
    }
}
