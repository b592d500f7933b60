package org.clathra.physics.seismic;

import java.io.Serializable;
import org.clathra.physics.Traces;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;
import org.clathra.physics.tie.StackSpectrum;

/**
 * Prepares a trace for the inversion: mixes it with its neighbours, mutes the sea floor, and places the stability zone.
 *
 * @param zoneShift the samples by which the stability zone must be moved down
 */
public record TraceReading(StackSpectrum stack, int zoneShift) implements Serializable {

    /** The probability of stability, moved with the tie. */
    public double[] stable(StackTrace trace) {
        double[] given = trace.stable();
        double[] moved = Gaps.held(Traces.shifted(given, zoneShift));
        return Curves.where(moved, i -> !Double.isNaN(given[i]));
    }

    /** What the beds add to ln(impedance). */
    public double[] anomaly(StackTrace trace, BedInversion inversion, WellColumn column) {
        return anomaly(TraceMix.of(trace.amplitudes(), trace.neighbours().get()), trace, inversion, column);
    }

    /** At the well a bad trace gives way to its neighbours, as it does in the tie. */
    double[] anomalyAtWell(StackTrace well, BedInversion inversion, WellColumn column) {
        return anomaly(
                TraceMix.orNeighbours(well.amplitudes(), well.neighbours().get(), well.porosity()),
                well,
                inversion,
                column);
    }

    private double[] anomaly(double[] mixed, StackTrace trace, BedInversion inversion, WellColumn column) {
        double[] live = stack.inSediment(mixed, trace.belowSeafloor());
        int[] rows = column.rows(trace);
        boolean[] nearKnown = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) {
            nearKnown[i] = column.nearHydrate()[rows[i]];
        }
        return inversion.anomaly(live, column.slow(trace, live), stable(trace), nearKnown);
    }
}
