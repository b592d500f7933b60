package org.clathra.host.volume;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Remedy;
import org.clathra.formats.Volume;
import org.clathra.host.chain.Feed;
import org.clathra.host.surface.Guide;

/** The top and the base of what a run computes. Positions are in ms or m. */
public record Limits(Optional<Guide> top, Optional<Guide> base) {
    public static final Limits NONE = new Limits(Optional.empty(), Optional.empty());

    /** In ms or m: a sample this near a horizon is on it. */
    private static final double SLACK = 1e-3;

    boolean cut() {
        return top.isPresent() || base.isPresent();
    }

    /** The ids of the steps whose surfaces they read. */
    Stream<String> steps() {
        return Stream.concat(top.stream(), base.stream()).flatMap(guide -> guide.steps().stream());
    }

    /** Looks at some of a volume's traces for a top that lies below the base. */
    public void checkOrder(Volume volume, long[] traces, Messages messages) {
        long crossed = top.isEmpty() || base.isEmpty()
                ? 0
                : Arrays.stream(traces)
                        .filter(trace -> top.get().at(volume.inline(trace), volume.crossline(trace))
                                > base.get().at(volume.inline(trace), volume.crossline(trace)))
                        .count();
        if (crossed == traces.length) {
            throw new InputException(Message.of(
                    "the top lies below the base. Swap ",
                    Remedy.of(Remedy.Kind.TOP),
                    " and ",
                    Remedy.of(Remedy.Kind.BASE),
                    "."));
        }
        if (crossed > 0) {
            messages.warn("The top lies below the base on " + crossed + " of the " + traces.length
                    + " traces that were checked. There the thickness counts as zero.");
        }
    }

    /** Whether the top and the base meet or cross, or lie between two neighbouring samples. */
    boolean pinchOut(TraceLocation place, double[] axis) {
        if (top.isEmpty() || base.isEmpty()) {
            return false;
        }
        double from = place.on(top.get());
        double to = place.on(base.get());
        int below = -1 - Arrays.binarySearch(axis, from - SLACK);
        return from >= to || (below > 0 && below < axis.length && to + SLACK < axis[below]);
    }

    void blankOutside(TraceLocation place, double[] axis, List<Feed> curves) {
        if (!cut()) {
            return;
        }
        double from = top.isEmpty() ? Double.NEGATIVE_INFINITY : place.on(top.get());
        double to = base.isEmpty() ? Double.POSITIVE_INFINITY : place.on(base.get());
        int first = 0;
        int end = Double.isNaN(from) || Double.isNaN(to) ? 0 : axis.length;
        while (first < end && axis[first] < from - SLACK) {
            first++;
        }
        while (end > first && axis[end - 1] > to + SLACK) {
            end--;
        }
        for (Feed curve : curves) {
            curve.blank(0, first);
            curve.blank(end, axis.length);
        }
    }
}
