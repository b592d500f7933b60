package org.clathra.host.volume;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.clathra.formats.Volume;
import org.clathra.physics.geometry.PlaneFit;

/** The straight map from line numbers to coordinates, fitted to some of a volume's traces. Lengths are in its own unit. */
record SurveyGrid(double[] easting, double[] northing) {
    private static final int TRACES = 200;

    /** Empty for a 2D line, or where the headers hold no coordinates. */
    static Optional<SurveyGrid> of(Volume volume) {
        long[] traces = volume.spread(TRACES);
        double[] inlines = Arrays.stream(traces).mapToDouble(volume::inline).toArray();
        double[] crosslines =
                Arrays.stream(traces).mapToDouble(volume::crossline).toArray();
        List<double[]> places =
                Arrays.stream(traces).mapToObj(volume::coordinates).toList();
        IntFunction<double[]> fit = axis -> PlaneFit.fit(
                inlines,
                crosslines,
                places.stream().mapToDouble(place -> place[axis]).toArray());
        return Optional.of(new SurveyGrid(fit.apply(0), fit.apply(1)))
                .filter(grid -> Math.abs(grid.determinant()) > 1e-6);
    }

    private double determinant() {
        return easting[1] * northing[2] - easting[2] * northing[1];
    }

    /** The area of one trace's bin, in m2. */
    double binArea(Volume volume) {
        return Math.abs(determinant())
                * volume.inlines().step()
                * volume.crosslines().step()
                * Math.pow(volume.lengthUnit().toMetres(1), 2);
    }

    /** The inline and crossline, not rounded. */
    double[] linesAt(double x, double y) {
        double dx = x - easting[0];
        double dy = y - northing[0];
        return new double[] {
            (dx * northing[2] - dy * easting[2]) / determinant(), (dy * easting[1] - dx * northing[1]) / determinant()
        };
    }
}
