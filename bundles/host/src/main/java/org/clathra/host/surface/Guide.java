package org.clathra.host.surface;

import java.util.Set;

/**
 * A surface as a run uses it: a level, a horizon from a file, or what a step makes.
 *
 * @param steps the ids of the steps whose surfaces it reads
 */
public record Guide(Guide.Values values, Set<String> steps) {
    /** The value at each trace, or NaN. Any thread may ask. */
    @FunctionalInterface
    public interface Values {
        double at(int inline, int crossline);
    }

    static Guide of(Values values) {
        return new Guide(values, Set.of());
    }

    public double at(int inline, int crossline) {
        return values.at(inline, crossline);
    }

    /** Moved down by so many ms or m. */
    Guide plus(double offset) {
        return new Guide((inline, crossline) -> at(inline, crossline) + offset, steps);
    }
}
