package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.Optional;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;
import org.jspecify.annotations.Nullable;

/** All that is needed to turn any trace of a survey into hydrate: rich beds from the stack, and lean hydrate from the wells and a velocity cube. */
public final class SurveyModel implements Serializable {
    private static final long serialVersionUID = 1;

    /** The water-bearing velocity, against which a cube is read, is known no better than this share. */
    private static final double BACKGROUND_ERROR = 0.01;

    /** A lean saturation at which hydrate's effect on velocity is taken. */
    private static final double LEAN = 0.1;

    /** The high case allows for one thin bed at the limit of detection, or with no sign of methane for this share of one. */
    private static final double UNSEEN_ANYWAY = 0.4;

    private final TraceReading reading;
    private final BedInversion inversion;
    private final WellColumn column;
    private final RichTerm rich;
    private final Lean lean;

    /**
     * What the lean term needs beside the wells' columns.
     *
     * @param methane the probability that enough reaches the survey
     * @param thickness in samples, of the zone at the wells
     * @param bias of the cube
     */
    record Lean(double methane, double thickness, @Nullable SlowCube cube, CubeReading bias) implements Serializable {}

    SurveyModel(TraceReading reading, BedInversion inversion, WellColumn column, RichTerm rich, Lean lean) {
        this.reading = reading;
        this.inversion = inversion;
        this.column = column;
        this.rich = rich;
        this.lean = lean;
    }

    /** The stack's, in ms. */
    public double interval() {
        return reading.stack().interval();
    }

    public TraceEstimate estimate(StackTrace trace) {
        return estimate(trace, reading.mixed(trace));
    }

    TraceEstimate estimate(StackTrace trace, BedInversion.Muted muted) {
        int size = trace.size();
        double[] stable = muted.stable();
        int[] rows = column.rows(trace);
        WellColumn.Trends trends = column.at(trace.place());
        Optional<Zone> zone = muted.zone().map(found -> found.orThickness(lean.thickness));
        RichTerm.Beds beds = rich.read(trace.place(), inversion.anomaly(muted), rows, stable, zone);
        LeanLevel ofWells = LeanLevel.of(trends.lean());
        LeanLevel level = zone.flatMap(known -> readCube(trace, known, beds))
                .map(cube -> ofWells.with(cube.less(lean.bias), lean.methane, column.distanceToNearest(trace.place())))
                .orElse(ofWells);
        double[] porosity = trace.porosity().length > 0 ? Gaps.held(trace.porosity()) : new double[size];
        double[] vp = new double[size];
        for (int i = 0; i < size; i++) {
            // Hydrate changes the density by about a per cent, so the anomaly is all the velocity's.
            vp[i] = trends.vp()[rows[i]] * (beds.anomaly()[i] == 0 ? 1 : Math.exp(beds.anomaly()[i]));
            if (trace.porosity().length == 0) {
                porosity[i] = trends.porosity()[rows[i]] * rich.porosityFactor(beds.probability()[i]);
            }
        }
        TraceSum sum = new TraceSum(
                TraceEstimate.barren(beds.anomaly(), stable, porosity, vp, level.ofCube(), level.unlike()),
                beds,
                rich.error(),
                trends.lean(),
                level);
        double[] shares = new double[size];
        for (int i = 0; i < size; i++) {
            boolean mayHold = BedInversion.isPossible(stable[i])
                    && !Double.isNaN(trace.amplitudes()[i])
                    && !(trace.belowSeafloor()[i] < 0);
            shares[i] = !mayHold ? Double.NaN : zone.isPresent() ? zone.get().share(i) : 0;
        }
        sum.add(shares);
        int base = (int) Math.min(size - 1, zone.map(Zone::base).orElse(0.0));
        return sum.finish(unseen(trends, rows[base]), interval());
    }

    /** With the cube's bias still in it. Empty if there is no cube, or it has no values in the zone. */
    Optional<CubeReading> readCube(StackTrace trace, Zone zone, RichTerm.Beds beds) {
        SlowCube cube = lean.cube;
        if (cube == null) {
            return Optional.empty();
        }
        int[] rows = column.rows(trace);
        double[] wet = column.at(trace.place()).ofCube();
        return CubeReading.of(
                Curves.of(
                        rows.length,
                        i -> Double.isNaN(trace.depth()[i]) ? Double.NaN : Math.log(trace.cube()[i]) - wet[rows[i]]),
                Curves.of(rows.length, i -> beds.anomaly()[i] * beds.probability()[i]),
                rise(rich.response(), rows[(int) Math.min(rows.length - 1, zone.base())]),
                zone,
                Math.hypot(cube.error(), BACKGROUND_ERROR),
                interval());
    }

    /** What a unit of lean saturation adds to ln(velocity), at a sample of the column. */
    static double rise(HydrateResponse response, int row) {
        return response.anomaly(row, LEAN) / LEAN;
    }

    /** In m3/m2 of hydrate: what the high case allows for beds under the limit of detection. */
    private double unseen(WellColumn.Trends trends, int row) {
        return Math.max(UNSEEN_ANYWAY, lean.methane) * rich.thinBedAtThreshold(trends, row, interval());
    }

    /** At a sample of the column. */
    SurveyCalibration.Limits limits(int row) {
        HydrateResponse response = rich.response();
        return new SurveyCalibration.Limits(
                Math.min(
                        HydrateResponse.MOST,
                        rich.factor() * response.saturation(row, rich.odds().threshold())),
                unseen(column.wells().get(0), row),
                response.strength(),
                response.error(),
                lean.methane);
    }
}
