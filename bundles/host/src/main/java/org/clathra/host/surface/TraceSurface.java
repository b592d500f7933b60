package org.clathra.host.surface;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clathra.api.Quantity;
import org.clathra.api.survey.Surface;
import org.clathra.host.survey.TraceGrid;
import org.clathra.physics.signal.Stretch;

/** One number for each trace of a volume, in five bytes. Threads may set different traces at once. */
public final class TraceSurface {
    private final String name;
    private final Quantity quantity;
    private final TraceGrid grid;
    private final float[] values;
    private final boolean[] filled;

    /** Its values, for another process. */
    public record Stored(float[] values, boolean[] filled) implements Serializable {}

    /** It starts as missing everywhere. */
    public TraceSurface(String name, Quantity quantity, TraceGrid grid) {
        this.name = name;
        this.quantity = quantity;
        this.grid = grid;
        values = new float[Math.toIntExact(grid.volume().traces())];
        filled = new boolean[values.length];
        Arrays.fill(values, Float.NaN);
    }

    public String name() {
        return name;
    }

    public Quantity quantity() {
        return quantity;
    }

    public TraceGrid grid() {
        return grid;
    }

    /** NaN where it is missing, and for the trace -1, which stands for none. */
    public double at(long trace) {
        return trace < 0 ? Double.NaN : values[(int) trace];
    }

    public double at(int inline, int crossline) {
        return at(grid.volume().find(inline, crossline));
    }

    public Surface.Mark mark(long trace) {
        return Double.isNaN(at(trace))
                ? Surface.Mark.MISSING
                : filled[(int) trace] ? Surface.Mark.FILLED : Surface.Mark.PICKED;
    }

    public void set(long trace, double value, Surface.Mark mark) {
        if (trace >= 0) {
            values[(int) trace] = mark == Surface.Mark.MISSING ? Float.NaN : (float) value;
            filled[(int) trace] = mark == Surface.Mark.FILLED;
        }
    }

    public long count(Surface.Mark mark) {
        return LongStream.range(0, values.length)
                .filter(trace -> mark(trace) == mark)
                .count();
    }

    /** Of the values that it has. */
    public DoubleSummaryStatistics statistics() {
        return IntStream.range(0, values.length)
                .mapToDouble(this::at)
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
    }

    /** Some rows and columns, as a step sees them. */
    public Surface part(Stretch rows, Stretch columns) {
        return new Part(rows, columns);
    }

    public Surface whole() {
        return part(new Stretch(0, grid.rows()), new Stretch(0, grid.columns()));
    }

    /** Writes one trace as plain numbers, which can cross from one process to another. */
    public void write(long trace, DoubleConsumer out) {
        out.accept(at(trace));
        out.accept(mark(trace) == Surface.Mark.FILLED ? 1 : 0);
    }

    /** Takes what {@link #write} gave. */
    public void read(long trace, DoubleSupplier written) {
        set(trace, written.getAsDouble(), written.getAsDouble() == 1 ? Surface.Mark.FILLED : Surface.Mark.PICKED);
    }

    public Stored stored() {
        return new Stored(values, filled);
    }

    public void restore(Stored stored) {
        System.arraycopy(stored.values(), 0, values, 0, values.length);
        System.arraycopy(stored.filled(), 0, filled, 0, filled.length);
    }

    private final class Part implements Surface {
        private final Stretch rows;
        private final Stretch columns;

        Part(Stretch rows, Stretch columns) {
            this.rows = rows;
            this.columns = columns;
        }

        private boolean holds(int row, int column) {
            return row >= 0 && row < rows() && column >= 0 && column < columns();
        }

        private long trace(int row, int column) {
            return holds(row, column) ? grid.trace(rows.from() + row, columns.from() + column) : -1;
        }

        @Override
        public int rows() {
            return rows.length();
        }

        @Override
        public int columns() {
            return columns.length();
        }

        @Override
        public double at(int row, int column) {
            return TraceSurface.this.at(trace(row, column));
        }

        @Override
        public Mark mark(int row, int column) {
            return TraceSurface.this.mark(trace(row, column));
        }

        @Override
        public void set(int row, int column, double value, Mark mark) {
            if (!holds(row, column)) {
                throw new IllegalArgumentException(
                        "row " + row + ", column " + column + " of " + name + " belongs to another tile");
            }
            TraceSurface.this.set(trace(row, column), value, quantity.physical().contains(value) ? mark : Mark.MISSING);
        }
    }
}
