package org.clathra.formats;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/** Evenly spaced inline or crossline numbers. A survey need not have a trace on each. */
public record Lines(int first, int last, int step) {
    /** The coarsest such that holds all these numbers. */
    public static Lines of(int[] numbers) {
        IntSummaryStatistics range = Arrays.stream(numbers).summaryStatistics();
        long step = 0;
        for (int number : numbers) {
            long rest = (long) number - range.getMin();
            while (rest != 0) {
                long next = step % rest;
                step = rest;
                rest = next;
            }
        }
        return new Lines(range.getMin(), range.getMax(), (int) Math.max(1, Math.min(step, Integer.MAX_VALUE)));
    }

    public int count() {
        return (int) Math.min(Integer.MAX_VALUE, ((long) last - first) / step + 1);
    }

    public int at(int index) {
        return first + index * step;
    }

    /** Every so many of them, so that at most this count remains. */
    public Lines thinned(int most) {
        long intervals = ((long) last - first) / step;
        long stride = Math.min(intervals / most + 1, Integer.MAX_VALUE / step);
        return new Lines(first, (int) (first + intervals / stride * stride * step), (int) (step * stride));
    }

    public double[] values() {
        return IntStream.range(0, count()).mapToDouble(this::at).toArray();
    }

    @Override
    public String toString() {
        return first + " to " + last;
    }
}
