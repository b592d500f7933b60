package org.clathra.physics.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The samples of an axis from one index up to, and not including, another. */
public record Stretch(int from, int to) {
    /** Says whether a sample belongs to the stretch that began at an earlier one. */
    @FunctionalInterface
    public interface Continues {
        boolean test(int first, int sample);
    }

    /** Cuts so many samples into stretches, each as long as it can be. */
    public static List<Stretch> cut(int size, Continues continues) {
        List<Stretch> stretches = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= size; i++) {
            if (i == size || !continues.test(from, i)) {
                stretches.add(new Stretch(from, i));
                from = i;
            }
        }
        return stretches;
    }

    /** The unbroken stretches of the samples that pass a test. */
    public static List<Stretch> where(int size, IntPredicate test) {
        return cut(size, (first, sample) -> test.test(first) == test.test(sample)).stream()
                .filter(stretch -> test.test(stretch.from))
                .toList();
    }

    public int length() {
        return to - from;
    }

    public boolean holds(int sample) {
        return sample >= from && sample < to;
    }

    public IntStream indexes() {
        return IntStream.range(from, to);
    }
}
