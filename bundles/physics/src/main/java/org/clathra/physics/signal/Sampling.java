package org.clathra.physics.signal;

import java.io.Serializable;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An evenly sampled axis of depth in m, or of time in ms. A curve on it is straight between its samples, and level beyond its ends.
 *
 * @param count of the samples
 */
public record Sampling(double start, double interval, int count) implements Serializable {
    /** A position may lie this share of the interval from where it should be, as those in a file are rounded. */
    private static final double TOLERANCE = 0.01;

    /** Empty unless there are two or more positions, and they are evenly spaced. */
    public static Optional<Sampling> of(double[] positions) {
        int last = positions.length - 1;
        if (last < 1) {
            return Optional.empty();
        }
        Sampling even = new Sampling(positions[0], (positions[last] - positions[0]) / last, positions.length);
        return Optional.of(even)
                .filter(axis -> IntStream.rangeClosed(0, last)
                        .allMatch(i -> Math.abs(axis.position(i) - positions[i]) <= TOLERANCE * axis.interval));
    }

    /** The position of a sample, or of a place between two. */
    public double position(double sample) {
        return start + sample * interval;
    }

    public double[] positions() {
        return Curves.of(count, this::position);
    }

    /** The upper of the two samples between which a position lies, or to which it is nearest. */
    public int above(double position) {
        return (int) Math.max(0, Math.min(count - 2, (position - start) / interval));
    }

    /** How far a position lies from the sample {@link #above} it to the next, from 0 to 1. */
    public double share(double position) {
        return Math.max(0, Math.min(1, (position - start) / interval - above(position)));
    }

    /** A curve's value at a position. */
    public double at(double[] curve, double position) {
        int sample = above(position);
        return curve[sample] + share(position) * (curve[sample + 1] - curve[sample]);
    }
}
