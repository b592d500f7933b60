package org.clathra.host.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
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

    /** The spacing is measured from rounded coordinates, so a gap of just the stated width may seem this much wider. */
    private static final double ROUNDING = 1.001;

    private final Picks picks;
    private final TraceGrid grid;
    private final double widest;

    /** By trace, the weighted sum of what the two directions give, and the sum of their weights. */
    private final double[] sums;

    private final float[] weights;

    /** The row, the column and the value of each cell off the traces that a direction fills. */
    private final List<double[]> elsewhere = new ArrayList<>();

    private SurfaceFill(Picks picks, double widest) {
        this.picks = picks;
        this.widest = widest;
        grid = picks.grid();
        sums = new double[Math.toIntExact(grid.volume().traces())];
        weights = new float[sums.length];
    }

    /** Fills the gaps between picks that are at most so many m apart. */
    static void fill(Picks picks, double widest) {
        // Picks at every tenth trace of every tenth line need a second round, as the first fills only their own lines.
        for (int round = 0; round < 2 && picks.onTraces().count(Surface.Mark.MISSING) > 0; round++) {
            new SurfaceFill(picks, widest).fillOnce();
        }
    }

    private void fillOnce() {
        Stretch rows = picks.rows();
        Stretch columns = picks.columns();
        double[] alongRow = positions(columns, grid.columnSpacing());
        rows.indexes().forEach(row -> along(alongRow, i -> row, i -> columns.from() + i));
        if (!grid.isLine()) {
            double[] alongColumn = positions(rows, grid.rowSpacing());
            columns.indexes().forEach(column -> along(alongColumn, i -> rows.from() + i, i -> column));
        }
        for (int trace = 0; trace < sums.length; trace++) {
            if (weights[trace] > 0) {
                picks.onTraces().set(trace, sums[trace] / weights[trace], Surface.Mark.FILLED);
            }
        }
        elsewhere.forEach(cell -> picks.fill((int) cell[0], (int) cell[1], cell[2]));
    }

    /** In m. The traces of a 2D line need not be evenly spaced. */
    private double[] positions(Stretch cells, double spacing) {
        return cells.indexes()
                .mapToDouble(
                        i -> Double.isNaN(spacing) ? i * USUAL_SPACING : grid.isLine() ? grid.distance(i) : i * spacing)
                .toArray();
    }

    /** The error of a straight line grows with the square of its length, so a shorter gap counts that much more. */
    private void along(double[] positions, IntUnaryOperator rowAt, IntUnaryOperator columnAt) {
        double[] line = Curves.of(positions.length, i -> picks.at(rowAt.applyAsInt(i), columnAt.applyAsInt(i)));
        for (Stretch gap : Gaps.inner(line)) {
            int before = gap.from() - 1;
            double length = Math.max(1e-3, positions[gap.to()] - positions[before]);
            for (int i = gap.from(); i < gap.to() && length <= ROUNDING * widest; i++) {
                double value =
                        line[before] + (line[gap.to()] - line[before]) * (positions[i] - positions[before]) / length;
                int trace = (int) grid.trace(rowAt.applyAsInt(i), columnAt.applyAsInt(i));
                float weight = (float) Math.pow(length, -2);
                if (trace >= 0) {
                    sums[trace] += weight * value;
                    weights[trace] += weight;
                } else {
                    elsewhere.add(new double[] {rowAt.applyAsInt(i), columnAt.applyAsInt(i), value});
                }
            }
        }
    }
}
