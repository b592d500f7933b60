package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.clathra.physics.Traces;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;
import org.clathra.physics.tie.StackSpectrum;

/**
 * Prepares a trace for the inversion: mixes it with its neighbours along the dip, mutes the sea floor, evens its gain, and places the stability
 * zone.
 *
 * @param zoneShift the samples by which the stability zone must be moved down
 * @param usual the strength to which each trace is brought
 */
public record TraceReading(StackSpectrum stack, int zoneShift, TraceGain usual) implements Serializable {
    /** The probability of stability, moved with the tie. */
    public double[] stable(StackTrace trace) {
        double[] given = trace.stable();
        if (zoneShift == 0) {
            return given;
        }
        double[] moved = Gaps.held(Traces.shifted(given, zoneShift));
        return Curves.where(moved, i -> !Double.isNaN(given[i]));
    }

    /** One that brings each trace to the median strength of these, at which the wavelet was scaled. */
    TraceReading evenedTo(List<StackTrace> traces) {
        return new TraceReading(
                stack,
                zoneShift,
                TraceGain.median(traces.stream()
                        .map(trace -> {
                            List<double[]> neighbours = trace.neighbours().get();
                            return gain(
                                    muted(TraceMix.orNeighbours(searched(trace), neighbours, trace.stable()), trace),
                                    neighbours,
                                    trace);
                        })
                        .toList()));
    }

    BedInversion.Muted mixed(StackTrace trace) {
        List<double[]> neighbours = trace.neighbours().get();
        return evened(TraceMix.of(searched(trace), neighbours), neighbours, trace);
    }

    /** The amplitudes down to where beds are sought. What lies deeper would only cost time, and could have another dip. */
    private double[] searched(StackTrace trace) {
        int base = BedInversion.endOfZone(trace.stable());
        return Arrays.copyOf(
                trace.amplitudes(), Math.min(trace.size(), base + (int) (BedInversion.BELOW_ZONE / stack.interval())));
    }

    /** At a well a bad trace gives way to its neighbours, as it does in the tie. */
    BedInversion.Muted atWell(StackTrace well) {
        List<double[]> neighbours = well.neighbours().get();
        return evened(TraceMix.orNeighbours(searched(well), neighbours, well.stable()), neighbours, well);
    }

    private BedInversion.Muted evened(double[] mixed, List<double[]> neighbours, StackTrace trace) {
        double[] live = muted(mixed, trace);
        double gain = gain(live, neighbours, trace).over(usual);
        for (int i = 0; i < live.length; i++) {
            live[i] /= gain;
        }
        double[] whole = Arrays.copyOf(live, trace.size());
        Arrays.fill(whole, live.length, whole.length, Double.NaN);
        double[] stable = stable(trace);
        return new BedInversion.Muted(whole, stable, Zone.of(stable, trace.belowSeafloor(), stack.interval()));
    }

    private double[] muted(double[] mixed, StackTrace trace) {
        return stack.inSediment(mixed, trace.belowSeafloor());
    }

    private TraceGain gain(double[] live, List<double[]> neighbours, StackTrace trace) {
        return TraceGain.of(live, neighbours, StackTrace.seafloor(trace.belowSeafloor(), stack.interval()), stack);
    }
}
