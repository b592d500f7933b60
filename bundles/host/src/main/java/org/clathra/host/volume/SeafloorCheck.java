package org.clathra.host.volume;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Remedy;
import org.clathra.formats.Volume;
import org.clathra.physics.Statistics;
import org.clathra.physics.geometry.PlaneFit;

/** Tells a sea floor from picks that jump from trace to trace, as they do where the water's bottom is muted or not recorded. */
final class SeafloorCheck {
    private static final int TRIPLES = 200;

    /** In samples: no sea floor lies so far from the line between its neighbours. */
    private static final double JUMP = 3;

    /** With jumps between more than these shares of neighbours, the picks are doubted, and then given up. */
    private static final double DOUBTFUL = 0.03;

    private static final double USELESS = 0.1;

    private SeafloorCheck() {}

    /** A plane to use in place of the picks, if they are useless. The function picks one of the volume's traces. */
    static Optional<ToDoubleFunction<TraceLocation>> substitute(
            Volume volume, double sample, LongFunction<TraceLocation> pick, Messages messages) {
        List<List<TraceLocation>> triples = Arrays.stream(volume.spread(TRIPLES))
                .filter(trace -> trace > 1
                        && (volume.inline(trace) == volume.inline(trace - 2)
                                || volume.crossline(trace) == volume.crossline(trace - 2)))
                .mapToObj(trace -> List.of(pick.apply(trace), pick.apply(trace - 1), pick.apply(trace - 2)))
                .filter(three -> !Double.isNaN(offDip(three)))
                .toList();
        double share = triples.stream()
                .mapToInt(three -> offDip(three) > JUMP * sample ? 1 : 0)
                .average()
                .orElse(0);
        boolean useless = share > USELESS && triples.size() >= TRIPLES / 10;
        if (share > DOUBTFUL) {
            messages.warn(Message.of(
                    "The sea floor picked on " + volume.name() + " jumps between " + Math.round(100 * share)
                            + " % of neighbouring traces"
                            + (useless ? ", so a plane through the picks is used." : ", which will stripe the result.")
                            + " Give a horizon with ",
                    Remedy.of(Remedy.Kind.SEAFLOOR),
                    "."));
        }
        return useless
                ? Optional.of(plane(triples.stream().map(three -> three.get(0)).toList()))
                : Optional.empty();
    }

    /** How far the middle one of three picks lies from the line between the others. */
    private static double offDip(List<TraceLocation> three) {
        return Math.abs(three.get(1).seafloor - (three.get(0).seafloor + three.get(2).seafloor) / 2);
    }

    /** Fitted a few times over, each time to the half of the picks that lay nearest to it. */
    private static ToDoubleFunction<TraceLocation> plane(List<TraceLocation> picks) {
        double level = Statistics.median(
                picks.stream().mapToDouble(place -> place.seafloor).toArray());
        ToDoubleFunction<TraceLocation> surface = place -> level;
        for (int round = 0; round < 4; round++) {
            ToDoubleFunction<TraceLocation> last = surface;
            List<TraceLocation> near = picks.stream()
                    .sorted(Comparator.comparingDouble(place -> Math.abs(place.seafloor - last.applyAsDouble(place))))
                    .limit(picks.size() / 2)
                    .toList();
            // A slight skew gives a single line, along which the other number does not change, a plane all the same.
            double[] terms = PlaneFit.fit(
                    IntStream.range(0, near.size())
                            .mapToDouble(i -> near.get(i).inline + 1e-3 * (i % 2))
                            .toArray(),
                    IntStream.range(0, near.size())
                            .mapToDouble(i -> near.get(i).crossline + 1e-3 * (i / 2 % 2))
                            .toArray(),
                    near.stream().mapToDouble(place -> place.seafloor).toArray());
            surface = Double.isFinite(terms[0] + terms[1] + terms[2])
                    ? place -> terms[0] + terms[1] * place.inline + terms[2] * place.crossline
                    : last;
        }
        return surface;
    }
}
