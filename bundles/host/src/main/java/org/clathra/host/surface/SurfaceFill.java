package org.clathra.host.surface;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clathra.api.survey.Surface;
import org.clathra.host.survey.TraceGrid;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;
import org.clathra.physics.signal.Stretch;

/** Fills a surface between its picks, in straight lines along the inlines and the crosslines. Nothing is filled beyond the outermost picks. */
public final class SurfaceFill {
    /** In m: the widest gap that is filled unless the user says otherwise. It spans every tenth line of any usual survey. */
    public static final double USUAL_WIDEST = 1000;

    /** In m: how far apart traces are taken to be where there are no coordinates. */
    static final double USUAL_SPACING = 25;

    private final TraceSurface surface;
    private final double widest;

    /** By trace, the weighted sum of what the two directions give, and the sum of their weights. */
    private final double[] sums;

    private final float[] weights;

    private SurfaceFill(TraceSurface surface, double widest) {
        this.surface = surface;
        this.widest = widest;
        sums = new double[Math.toIntExact(surface.grid().volume().traces())];
        weights = new float[sums.length];
    }

    /** Fills the gaps between picks that are at most so many m apart. */
    static void fill(TraceSurface surface, double widest) {
        // Picks at every tenth trace of every tenth line need a second round, as the first fills only their own lines.
        for (int round = 0; round < 2 && surface.count(Surface.Mark.MISSING) > 0; round++) {
            new SurfaceFill(surface, widest).fillOnce();
        }
    }

    private void fillOnce() {
        TraceGrid grid = surface.grid();
        IntStream.range(0, grid.rows())
                .forEach(row -> along(grid.columns(), column -> grid.trace(row, column), grid.columnSpacing()));
        IntStream.range(0, grid.isLine() ? 0 : grid.columns())
                .forEach(column -> along(grid.rows(), row -> grid.trace(row, column), grid.rowSpacing()));
        for (int trace = 0; trace < sums.length; trace++) {
            if (weights[trace] > 0) {
                surface.set(trace, sums[trace] / weights[trace], Surface.Mark.FILLED);
            }
        }
    }

    /** The error of a straight line grows with the square of its length, so a shorter gap counts that much more. */
    private void along(int count, IntToLongFunction traceAt, double spacing) {
        double step = Double.isNaN(spacing) ? USUAL_SPACING : spacing;
        double[] line = Curves.of(count, i -> surface.at(traceAt.applyAsLong(i)));
        // The spacing is measured from rounded coordinates, so a gap of just the stated width may seem a little wider.
        for (Stretch gap : Gaps.inner(line, 1.001 * widest / step)) {
            float weight = (float) Math.pow((gap.length() + 1) * step, -2);
            gap.indexes().forEach(i -> {
                int trace = (int) traceAt.applyAsLong(i);
                if (trace >= 0) {
                    sums[trace] += weight * Gaps.across(line, gap, i);
                    weights[trace] += weight;
                }
            });
        }
    }
}
