package org.clathra.host.survey;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.clathra.formats.Volume;
import org.clathra.physics.Statistics;
import org.clathra.physics.geometry.PlaneFit;

/** The straight map from line numbers to coordinates, fitted to some of a volume's traces. Lengths are in its own unit. */
public record SurveyGrid(double[] easting, double[] northing) {
    private static final int TRACES = 200;

    /** So many times as many are looked at, as most of a volume may be padding. */
    private static final int SEARCHED = 20;

    /** In multiples of the median distance from the survey's middle. */
    private static final double WILD = 10;

    /** Empty for a 2D line, or where the headers hold no coordinates. */
    public static Optional<SurveyGrid> of(Volume volume) {
        List<double[]> traces = Arrays.stream(volume.spread(SEARCHED * TRACES))
                .boxed()
                .sorted(Comparator.comparingLong(SurveyGrid::shuffled))
                .filter(trace -> !volume.isPadding(trace))
                .limit(TRACES)
                .map(trace -> DoubleStream.concat(
                                DoubleStream.of(volume.inline(trace), volume.crossline(trace)),
                                Arrays.stream(volume.coordinates(trace)))
                        .toArray())
                .toList();
        if (traces.size() < 3) {
            return Optional.empty();
        }
        // A header with wild coordinates would tilt the whole plane, so those far from the middle of the rest are left
        // out.
        double x = Statistics.median(column(traces, 2));
        double y = Statistics.median(column(traces, 3));
        ToDoubleFunction<double[]> distance = trace -> Math.hypot(trace[2] - x, trace[3] - y);
        double usual = Statistics.median(traces.stream().mapToDouble(distance).toArray());
        List<double[]> kept = traces.stream()
                .filter(trace -> distance.applyAsDouble(trace) <= WILD * usual)
                .toList();
        IntFunction<double[]> fit = axis -> PlaneFit.fit(column(kept, 0), column(kept, 1), column(kept, axis));
        return Optional.of(new SurveyGrid(fit.apply(2), fit.apply(3)))
                .filter(grid -> Math.abs(grid.determinant()) > 1e-6);
    }

    /** A fixed order in which the first few traces come from all over the file: Fibonacci hashing. */
    private static long shuffled(long trace) {
        return trace * 0x9E3779B97F4A7C15L;
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    private double determinant() {
        return easting[1] * northing[2] - easting[2] * northing[1];
    }

    /** The area of one trace's bin, in m2. */
    public double binArea(Volume volume) {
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

    double[] coordinatesAt(int inline, int crossline) {
        return new double[] {
            easting[0] + easting[1] * inline + easting[2] * crossline,
            northing[0] + northing[1] * inline + northing[2] * crossline
        };
    }
}
