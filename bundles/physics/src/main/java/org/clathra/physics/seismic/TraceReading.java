package org.clathra.physics.seismic;

import org.clathra.physics.Traces;
import org.clathra.physics.tie.StackSpectrum;
import java.io.Serializable;
import org.clathra.physics.signal.Gaps;
import org.clathra.physics.signal.Curves;
/**
 * Prepares a trace for the inversion: mixes it with its neighbours along the dip, mutes the sea floor, and places the stability zone.
 *
 * @param zoneShift the samples by which the stability zone must be moved down
 */
public record TraceReading(StackSpectrum stack, int zoneShift) implements Serializable {
    /** The probability of stability, moved with the tie. */
    public double[] stable(StackTrace trace) {
        double[] given = trace.stable();
        if (zoneShift == 0) {
            return given;
        }
        double[] moved = Gaps.held(Traces.shifted(given, zoneShift));
        return Curves.where(moved, i -> !Double.isNaN(given[i]));
    }

    BedInversion.Muted mixed(StackTrace trace) {
        return muted(TraceMix.of(trace.amplitudes(), trace.neighbours().get()), trace);
    }

    /** At a well a bad trace gives way to its neighbours, as it does in the tie. */
    BedInversion.Muted atWell(StackTrace well) {
        return muted(TraceMix.orNeighbours(well.amplitudes(), well.neighbours().get(), well.stable()), well);
    }

    BedInversion.Muted muted(double[] amplitudes, StackTrace trace) {
        return new BedInversion.Muted(stack.inSediment(amplitudes, trace.belowSeafloor()), stable(trace));
    }
}
